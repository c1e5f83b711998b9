import type { Page } from "@playwright/test";
import { expect, test, visit } from "./example";

/** The documents and data that the page asks for from now on. */
function pageRequests(page: Page) {
  const paths: string[] = [];
  page.on("request", (request) => {
    const { pathname } = new URL(request.url());
    if (request.isNavigationRequest() || pathname.endsWith(".data")) paths.push(pathname);
  });
  return paths;
}

const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();
const heading = (page: Page) => page.getByRole("heading", { level: 1 });

test("a friendly URL is served by its route, with its params, meta and layout", async ({
  page,
}) => {
  const response = await visit(page, "/en/first-note.html");
  expect(response?.status()).toBe(200);
  expect(response?.request().redirectedFrom()).toBeNull();
  await expect(page).toHaveTitle("Note 1");
  await expect(page.getByText('Params {"id":"1"} at /en/first-note.html')).toBeVisible();
  await expect(page.getByText("Two comments")).toBeVisible();
  await expect(page.getByRole("banner")).toBeVisible();
});

test("a click on a friendly URL takes one round trip, and Back and Forward work", async ({
  page,
}) => {
  await visit(page, "/en/acme");
  const requests = pageRequests(page);
  await follow(page, "/first-note.html");
  await expect(page.getByText('Params {"id":"1"} at /en/first-note.html')).toBeVisible();
  await expect(page.getByText("Two comments")).toBeVisible();
  expect(requests).toEqual(["/en/first-note.html.data"]);

  await follow(page, "Next note");
  await expect(page).toHaveTitle("Note 2");
  await page.goBack();
  await expect(page).toHaveTitle("Note 1");
  await page.goBack();
  await expect(heading(page)).toHaveText("Hello, Ada!");
  await page.goForward();
  await expect(heading(page)).toHaveText("Note 1");
  expect(requests.filter((path) => !path.endsWith(".data"))).toEqual([]);
});

test("a page that was loaded by its friendly URL leads on to another route's", async ({ page }) => {
  await visit(page, "/en/first-note.html");
  const requests = pageRequests(page);
  await follow(page, "Caring for linen");
  await expect(heading(page)).toHaveText("Caring for linen");
  await page.goBack();
  await expect(heading(page)).toHaveText("Note 1");
  expect(requests).toEqual(["/en/caring-for-linen.data", "/en/first-note.html.data"]);
});

test("a target's code is not loaded by other pages", async ({ page }) => {
  const scripts: string[] = [];
  page.on("request", (request) => scripts.push(request.url()));
  await visit(page, "/en/manual");
  expect(scripts.join()).toContain("_main.docs");
  expect(scripts.join()).not.toContain("_main.note");
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a form on a friendly URL runs the route's action", async ({ page }) => {
      await (javaScriptEnabled
        ? visit(page, "/fr/first-note.html")
        : page.goto("/fr/first-note.html"));
      await page.getByLabel("Comment").fill("Bravo");
      await page.getByRole("button", { name: "Send" }).click();
      await expect(page.getByText("Bravo on note 1 in 1970")).toBeVisible();
      await expect(page).toHaveURL("/fr/first-note.html");
    });

    const cases = [
      ["/manual", "Chapter start/here", 200],
      ["/old-note.html", "Note 1", 200],
      ["/broken-note.html", "This note is gone", 410],
      ["/nowhere.html", "We can’t find that page", 404],
      ["/outage.html", "Temporarily unavailable", 503],
    ] as const;
    for (const [path, title, status] of cases) {
      test(`a link to ${path} shows its page, whose status is ${status}`, async ({
        page,
        request,
        consoleErrors,
      }) => {
        consoleErrors.allow(new RegExp(`status of ${status}`));
        await (javaScriptEnabled ? visit(page, "/en/acme") : page.goto("/en/acme"));
        await follow(page, path);
        await expect(heading(page)).toHaveText(title);
        await expect(page.getByRole("banner")).toBeVisible();
        expect((await request.get(`/en${path}`)).status()).toBe(status);
      });
    }
  });
}

test("a matcher redirects inside the shop, with the status that it chose", async ({ request }) => {
  const moved = await request.get("/fr/old-note.html?a=1", { maxRedirects: 0 });
  expect([moved.status(), moved.headers().location]).toEqual([301, "/fr/first-note.html?a=1"]);
  expect((await request.get("/fr/note-of-the-day", { maxRedirects: 0 })).status()).toBe(302);
});

test("a matcher that times out gives a 503 with Retry-After, and is logged", async ({
  request,
  shop,
}) => {
  const response = await request.get("/en/never-answers.html");
  expect([response.status(), response.headers()["retry-after"]]).toEqual([503, "30"]);
  await expect.poll(shop.log).toMatch(/"matcher":"AcmeDocs".*No answer within 300 ms/);
});

test("a path that can't be decoded is no server error", async ({ request }) => {
  expect([400, 404]).toContain((await request.get("/en/%E0%A4%A")).status());
});
