import { expect, test } from "./example";
import { heading, letTimersRun, link, openLinks, preloaded } from "./links-page";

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

test("usePreload preloads, and a query in another order is the same page", async ({ page }) => {
  const asked = await openLinks(page, ["/counted/order?a=1&b=2", "/counted/order?b=2&a=1"]);
  await preloaded(page, () => page.getByRole("button", { name: "Preload the note" }).click());
  await preloaded(page, () => link(page, "/counted/order?a=1&b=2").hover());
  await link(page, "/counted/order?b=2&a=1").click();
  await expect(heading(page)).toContainText("order #1");
  expect(asked).toEqual(["/first-note.html", "/counted/order"]);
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
