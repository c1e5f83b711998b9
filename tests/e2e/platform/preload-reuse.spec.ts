import type { Page } from "@playwright/test";
import { expect, test, visit } from "./example";
import { heading, letTimersRun, link, openLinks, preloaded } from "./links-page";

test("a click during a preload waits for that same request", async ({ page }) => {
  const path = "/counted/during?delay=1500&uncached=1";
  const asked = await openLinks(page, [path]);
  await link(page, path).hover();
  await expect.poll(() => asked).toHaveLength(1);
  await link(page, path).click();
  await expect(heading(page)).toContainText("during #1");
  expect(asked).toHaveLength(1);
});

test("a click takes the data that its preload decoded, and does not fetch it from memory", async ({
  page,
}) => {
  await openLinks(page, ["/first-note.html"]);
  await preloaded(page, () => link(page, "/first-note.html").hover());
  await letTimersRun(page);
  await page.evaluate(() => {
    window.fetch = () => Promise.reject(new Error("Fetched"));
    window.TextDecoder.prototype.decode = () => "Decoded again";
  });
  await link(page, "/first-note.html").click();
  await expect(page.getByText("Two comments")).toBeVisible();
});

test("preloaded data goes through the route's client loader, and is fresh each time", async ({
  page,
}) => {
  const asked = await openLinks(page, ["/retouched"]);
  for (let round = 0; round < 2; round++) {
    await page.mouse.move(0, 0);
    await link(page, "/retouched").hover();
    await letTimersRun(page);
    await link(page, "/retouched").click();
    await expect(heading(page)).toHaveText("server, browser");
    await page.goBack();
  }
  expect(asked).toEqual(["/retouched"]);
});

test("a preloaded click gives new data to the layouts that stay", async ({ page }) => {
  // Neither page has a query, whose change alone would renew them.
  await visit(page, "/en/terms");
  const next = page.getByRole("contentinfo").getByRole("link", { name: "All products" });
  await preloaded(page, () => next.hover());
  await letTimersRun(page);
  const loaderData = () =>
    page.evaluateHandle(() => Object(window).__reactRouterDataRouter.state.loaderData);
  const before = await loaderData();
  await next.click();
  await expect(page).toHaveURL("/en/search");
  const renewed = await (
    await loaderData()
  ).evaluate(
    (now, earlier) => ["root", "routes/_main"].map((id) => now[id] !== earlier[id]),
    before,
  );
  expect(renewed).toEqual([true, true]);
});

test("a client middleware guards a preloaded page", async ({ page }) => {
  await openLinks(page, ["/retouched?barred"]);
  await preloaded(page, () => link(page, "/retouched?barred").hover());
  await letTimersRun(page);
  await link(page, "/retouched?barred").click();
  await expect(heading(page)).toHaveText("The project's terms");
});

test("a preloaded page that is not shared is shown once", async ({ page }) => {
  const path = "/counted/once?uncached=1";
  await openLinks(page, [path]);
  await preloaded(page, () => link(page, path).hover());
  await letTimersRun(page);
  await link(page, path).click();
  await expect(heading(page)).toContainText("once #1");
  await page.goBack();
  await expect(heading(page)).toHaveText("Links");
  await page.goForward();
  await expect(heading(page)).toContainText("once #2");
});

const DROPS: Record<string, (page: Page) => Promise<unknown>> = {
  async "an action"(page) {
    await page.getByRole("button", { name: "Act" }).click();
    await expect(page.getByText("Done", { exact: true })).toBeVisible();
  },
  "a response that sets a cookie": (page) =>
    page.evaluate(() => fetch("/en/counted/login?cookie=1").then(() => {})),
  "a look at another tab": (page) =>
    page.evaluate(() => document.dispatchEvent(new Event("visibilitychange"))),
  "half a minute": (page) => page.clock.setFixedTime(Date.now() + 31_000),
};
for (const [index, [cause, drop]] of Object.entries(DROPS).entries()) {
  test(`${cause} drops what was preloaded`, async ({ page }) => {
    const path = `/counted/drop${index}?uncached=1`;
    await openLinks(page, [path]);
    await preloaded(page, () => link(page, path).hover());
    await drop(page);
    await link(page, path).click();
    await expect(heading(page)).toContainText("#2");
  });
}

test("a preload that had come whole still serves after another navigation cut it short", async ({
  page,
}) => {
  await openLinks(page, ["/first-note.html", "/terms"]);
  let sendCode = () => {};
  const held = new Promise<void>((resolve) => (sendCode = resolve));
  await page.route(/_main\.note/, (route) => held.then(() => route.continue()));
  await preloaded(page, () => link(page, "/first-note.html").hover());
  await link(page, "/terms").click();
  await expect(heading(page)).toHaveText("The project's terms");
  sendCode();

  await page.goBack();
  await link(page, "/first-note.html").click();
  await expect(heading(page)).toHaveText("Note 1");
});

test("a redirect that a hook throws is followed by a click", async ({ page }) => {
  await openLinks(page, ["/members"]);
  await link(page, "/members").click();
  await expect(page).toHaveURL("/en/terms");
  await expect(heading(page)).toHaveText("The project's terms");
});

test("a failed preload is not kept", async ({ page, consoleErrors }) => {
  consoleErrors.allow(/status of 503/);
  await openLinks(page, ["/counted/flaky?fails=1"]);
  const failed = page.waitForResponse((response) => response.status() === 503);
  await link(page, "/counted/flaky?fails=1").hover();
  await failed;
  await link(page, "/counted/flaky?fails=1").click();
  await expect(heading(page)).toContainText("flaky #2");
});

test("a route whose code has gone is reached with one page load", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 404/);
  await openLinks(page, ["/first-note.html"]);
  const loads: string[] = [];
  page.on(
    "request",
    (request) => request.isNavigationRequest() && loads.push(new URL(request.url()).pathname),
  );
  await page.route(/_main\.note/, (route) =>
    loads.length === 0 ? route.fulfill({ status: 404 }) : route.continue(),
  );
  await link(page, "/first-note.html").click();
  await expect(heading(page)).toHaveText("Note 1");
  expect(loads).toEqual(["/en/first-note.html"]);
});

test("data from a newer build is not shown by the older page", async ({ page }) => {
  await openLinks(page, ["/faq"]);
  await page.evaluate(() =>
    Object.assign(Object(window).__reactRouterManifest, { version: "older" }),
  );
  await preloaded(page, () => link(page, "/faq").hover());
  const loaded = page.waitForRequest((request) => request.isNavigationRequest());
  await link(page, "/faq").click();
  expect(new URL((await loaded).url()).pathname).toBe("/en/faq");
  await expect(page.getByRole("definition")).toBeVisible();
});
