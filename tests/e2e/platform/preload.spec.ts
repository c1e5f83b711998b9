import type { Page } from "@playwright/test";
import { expect, test, visit } from "./example";

/** Opens a page of links, and lists the data that is asked for. */
async function openLinks(page: Page, paths: string[], options: Record<string, string> = {}) {
  const asked: string[] = [];
  page.on("request", (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.endsWith(".data") && !pathname.includes("links"))
      asked.push(pathname.slice(3, -5));
  });
  const query = new URLSearchParams([
    ...paths.map((path) => ["to", path]),
    ...Object.entries(options),
  ]);
  await visit(page, `/en/links?${query}`);
  return asked;
}

const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const heading = (page: Page) => page.getByRole("heading", { level: 1 });

async function preloaded(page: Page, reach: () => Promise<unknown>) {
  const finished = page.waitForEvent("requestfinished", (request) =>
    request.url().includes(".data"),
  );
  await reach();
  await finished;
}

/** Longer than any delay before a preload, on the page's own clock. */
const letTimersRun = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 800)));

for (const way of ["hover", "focus"] as const) {
  test(`a ${way} loads a friendly URL's data and code, and the click asks for nothing`, async ({
    page,
    context,
  }) => {
    const asked = await openLinks(page, ["/first-note.html"]);
    const code = page.waitForEvent("requestfinished", (request) =>
      request.url().includes("_main.note"),
    );
    await preloaded(page, () => link(page, "/first-note.html")[way]());
    await code;
    await letTimersRun(page);
    await context.setOffline(true);
    await link(page, "/first-note.html").click();
    await expect(page.getByText("Two comments")).toBeVisible();
    expect(asked).toEqual(["/first-note.html"]);
  });
}

test("a route's font is hinted in its first response, and fetched on a hover", async ({
  page,
  request,
}) => {
  const [head] = (await (await request.get("/en/lettered")).text()).split("</head>");
  expect(head).toContain('<link rel="preload" href="/fonts/title.woff2" as="font"');

  await page.route(/woff2/, (route) => route.fulfill({ contentType: "font/woff2" }));
  await openLinks(page, ["/lettered"]);
  const font = page.waitForRequest(/title\.woff2/);
  await link(page, "/lettered").hover();
  expect((await font).resourceType()).toBe("font");
});

test("a click during a preload waits for that same request", async ({ page }) => {
  const path = "/counted/during?delay=1500&uncached=1";
  const asked = await openLinks(page, [path]);
  await link(page, path).hover();
  await expect.poll(() => asked).toHaveLength(1);
  await link(page, path).click();
  await expect(heading(page)).toContainText("during #1");
  expect(asked).toHaveLength(1);
});

test("usePreload preloads, and a query in another order is the same page", async ({ page }) => {
  const asked = await openLinks(page, ["/counted/order?a=1&b=2", "/counted/order?b=2&a=1"]);
  await preloaded(page, () => page.getByRole("button", { name: "Preload the note" }).click());
  await preloaded(page, () => link(page, "/counted/order?a=1&b=2").hover());
  await link(page, "/counted/order?b=2&a=1").click();
  await expect(heading(page)).toContainText("order #1");
  expect(asked).toEqual(["/first-note.html", "/counted/order"]);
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

test("a link set to none, or to an endpoint, is not fetched on a guess", async ({ page }) => {
  for (const [path, options] of [
    ["/counted/none", { preload: "none" }],
    ["/api/suggestions", {}],
  ] as const) {
    const asked = await openLinks(page, [path], options);
    await link(page, path).hover();
    await letTimersRun(page);
    expect(asked).toEqual([]);
  }
});

test("a link that the pointer only crosses preloads nothing", async ({ page }) => {
  const asked = await openLinks(page, ["/counted/crossed"]);
  await link(page, "/counted/crossed").evaluate((anchor) => {
    for (const type of ["pointerover", "pointerout"])
      anchor.dispatchEvent(new PointerEvent(type, { bubbles: true }));
  });
  await letTimersRun(page);
  expect(asked).toEqual([]);
  await link(page, "/counted/crossed").dispatchEvent("pointerover");
  await expect.poll(() => asked).toEqual(["/counted/crossed"]);
});

test("Save-Data turns speculation off", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "connection", { value: { saveData: true } }),
  );
  const asked = await openLinks(page, ["/counted/saving"], { preload: "render" });
  await link(page, "/counted/saving").hover();
  await letTimersRun(page);
  expect(asked).toEqual([]);
  await link(page, "/counted/saving").click();
  await expect(heading(page)).toContainText("saving #1");
});

test("three pages load at once, and a navigation goes before them all", async ({ page }) => {
  const slow = ["a", "b", "c", "d"].map((name) => `/counted/queue${name}?delay=20000`);
  const aborted: string[] = [];
  page.on("requestfailed", (request) => aborted.push(request.url()));
  const asked = await openLinks(page, [...slow, "/counted/wanted"], { preload: "render" });
  await letTimersRun(page);
  expect(asked).toEqual(["/counted/queuea", "/counted/queueb", "/counted/queuec"]);

  await link(page, "/counted/wanted").click();
  await expect(heading(page)).toContainText("wanted #1");
  await expect.poll(() => aborted).toHaveLength(3);
  expect(asked.slice(3)).toEqual(["/counted/wanted"]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test("a finger on a link preloads it before it lifts", async ({ page, context }) => {
    const asked = await openLinks(page, ["/counted/touched"], { preload: "intent" });
    const { x, y } = (await link(page, "/counted/touched").boundingBox())!;
    const session = await context.newCDPSession(page);
    await session.send("Input.dispatchTouchEvent", {
      type: "touchStart",
      touchPoints: [{ x: x + 5, y: y + 5 }],
    });
    await expect.poll(() => asked).toContain("/counted/touched");
    await expect(heading(page)).toHaveText("Links");
  });

  test("a link preloads once it is in the viewport", async ({ page }) => {
    const asked = await openLinks(page, ["/counted/far"], { gap: "2000px" });
    await letTimersRun(page);
    expect(asked).not.toContain("/counted/far");
    await link(page, "/counted/far").scrollIntoViewIfNeeded();
    await expect.poll(() => asked).toContain("/counted/far");
  });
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
