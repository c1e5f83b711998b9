import { writeFileSync } from "node:fs";
import path from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, test, testOn, visit, requestsOf } from "../../support/e2e";
import { link } from "./shopper";

const LISTING = "/en/search";
const TABLET = { width: 768, height: 1024 };

const cardLink = (page: Page, index = 0) => page.locator(".card h3 a").nth(index);
const mainPhoto = (page: Page) => page.locator(".gallery img").first();

test("a page that nobody touches asks for no data, and for no other page's photo", async ({
  page,
}) => {
  const speculative = requestsOf(page, /\.data|graphql|format=product/);
  await page.goto(LISTING, { waitUntil: "networkidle" });
  await page.waitForTimeout(1500);
  expect(speculative).toEqual([]);
});

test("a hover loads a product's data and photo side by side, and the click loads neither", async ({
  page,
}) => {
  // The data is held back until the photo has come, which it could not if it waited for the data.
  // It is done in the page, since intercepting requests makes some browsers forget their images.
  await page.addInitScript(() => {
    const network = window.fetch;
    const photo = new Promise<void>((resolve) => {
      const observer = new PerformanceObserver((list) => {
        if (list.getEntries().some(({ name }) => /format=product(&|$)/.test(name))) resolve();
      });
      observer.observe({ type: "resource" });
    });
    window.fetch = async (input, init) => {
      if (String(Object(input).url ?? input).includes(".data")) await photo;
      return network(input, init);
    };
  });
  const data = requestsOf(page, /\.data/);
  const photos = requestsOf(page, /format=product(&|$)/);
  await visit(page, LISTING);
  const answered = page.waitForResponse(/\.data/);
  await cardLink(page).hover();
  await answered;

  await cardLink(page).click();
  await expect(mainPhoto(page)).toHaveJSProperty("currentSrc", photos[0]);
  expect([data.length, photos.filter((url) => url === photos[0]).length]).toEqual([1, 1]);
});

testOn({})(
  "a hover on the logo loads the main photo of the catalogue's home page",
  async ({ page, shop }) => {
    const file = path.join(shop.dataDir, "pages.csv");
    writeFileSync(file, "identifier,is_active\nhome,0\n");
    expect((await shop.cli("import", file)).code).toBe(0);
    await visit(page, "/en/about-us");
    const photo = page.waitForRequest(/format=product(&|$)/);
    const logo = page.getByRole("banner").getByRole("link", { name: "Devanture" });
    await logo.hover();
    const url = (await photo).url();
    await logo.click();
    await expect(page.locator(".hero img").first()).toHaveJSProperty("currentSrc", url);
  },
);

test("the first response has the page's data and the hint for its photo, once", async ({
  page,
}) => {
  await visit(page, LISTING);
  const data = requestsOf(page, /\.data|graphql/);
  const html = await (await visit(page, (await cardLink(page).getAttribute("href"))!))!.text();
  expect(
    html.split("</head>")[0].match(/<link rel="preload" as="image"[^>]*format=product/g),
  ).toHaveLength(1);
  expect(data).toEqual([]);
});

test("a slow page leaves this one up under a progress bar, then takes the focus and is announced", async ({
  page,
}) => {
  await visit(page, LISTING);
  const name = (await cardLink(page).textContent())!;
  await page.route(/\.data/, async (route) => {
    await expect(page.locator(".progress-bar")).toBeVisible();
    await expect(cardLink(page)).toBeVisible();
    await route.continue();
  });
  await cardLink(page).press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  await expect(page.locator(".progress-bar")).toHaveCount(0);
  await expect(page.getByRole("main")).toBeFocused();
  await expect(page.locator("[data-announcer][aria-live]")).toContainText(name);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("Back restores the scroll position, with no request", async ({ page }) => {
  await visit(page, "/en/about-us");
  await page.getByRole("contentinfo").getByRole("link", { name: "All products" }).click();
  await cardLink(page, 15).hover();
  const position = await page.evaluate(() => scrollY);
  await cardLink(page, 15).click();
  await expect(mainPhoto(page)).toBeVisible();

  const listings = requestsOf(page, /search\.data/);
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(position);
  expect([position > 500, listings]).toEqual([true, []]);
});

test("code that loads on demand does not add the shop's stylesheet again", async ({ page }) => {
  await visit(page, "/en/stoneware-mug.html");
  await mainPhoto(page).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await expect(page.locator("link[rel=stylesheet]")).toHaveCount(1);
});

test("a product's first paint moves nothing, and keeps the footer out of sight", async ({
  page,
}) => {
  await page.setViewportSize(TABLET);
  await visit(page, `${LISTING}?q=mug`);
  // Each state of the page is looked at, whether or not a frame shows it.
  const states = await page.evaluateHandle(() => {
    const top = (selector: string) => document.querySelector(selector)?.getBoundingClientRect().top;
    const seen: Record<string, number | undefined>[] = [];
    new MutationObserver(() => {
      if (top(".product") === undefined) return;
      seen.push({
        price: top(".product__offer"),
        button: top(".add-to-cart"),
        footer: top(".footer"),
      });
    }).observe(document.body, { childList: true, subtree: true });
    return seen;
  });
  await cardLink(page).click();
  await expect(page.locator(".attributes")).toBeVisible();

  const seen = await states.jsonValue();
  expect(seen[0].button).toBeUndefined();
  for (const part of ["price", "button"])
    expect(new Set(seen.flatMap((state) => state[part] ?? [])).size).toBe(1);
  expect(Math.min(...seen.map(({ footer }) => footer!))).toBeGreaterThan(TABLET.height);
});

testOn({})(
  "a product can be bought while its description waits for code",
  async ({ page, shop }) => {
    const slider =
      "<div data-content-type='slider'><div data-content-type='slide'>Glazed</div></div>";
    const file = path.join(shop.dataDir, "description.csv");
    writeFileSync(file, `sku,description\nMUG,"${slider}"\n`);
    expect((await shop.cli("import", file)).code).toBe(0);
    await visit(page, `${LISTING}?q=mug`);
    let sendCode = () => {};
    const held = new Promise<void>((resolve) => (sendCode = resolve));
    await page.route(/Slider-/, (route) => held.then(() => route.continue()));
    for (const name of ["Stoneware Mug", "Sage", "Large"]) await link(page, name).click();
    await page.getByRole("button", { name: "Add to cart" }).click();
    await expect(page.getByRole("dialog")).toContainText("Stoneware Mug");
    await expect(page.locator(".attributes")).toHaveCount(0);
    sendCode();
    await expect(page.locator("[data-content-type=slider]")).toBeAttached();
  },
);

test("a link to a product's second photo leads to it", async ({ page }) => {
  await visit(page, LISTING);
  await page.evaluate(() =>
    Object(window).__reactRouterDataRouter.navigate("/stoneware-mug.html#photo-2"),
  );
  await expect(page.locator("#photo-2")).toBeFocused();
  await expect(page.locator("#photo-2")).toBeInViewport();
});

test("a quick view is preloaded on hover, and gives the focus back", async ({ page }) => {
  const code = requestsOf(page, /QuickView-/);
  const queries = requestsOf(page, /graphql/);
  await visit(page, `${LISTING}?q=mug`);
  expect(code).toEqual([]);
  const button = page.getByRole("button", { name: /^Quick view/ }).first();
  const answered = page.waitForResponse(/graphql/);
  await button.hover();
  await answered;

  await button.click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("group").first().getByRole("button").first()).toBeVisible();
  expect(queries).toHaveLength(1);
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();

  await button.click();
  await dialog.getByRole("link", { name: "View full details" }).click();
  await expect(mainPhoto(page)).toBeVisible();
});

testOn({})(
  "an import renews the cached pages that show what it changed, and no other",
  async ({ shop, request }) => {
    const query =
      "{ products(params: { pageSize: 30 }) { items { sku path type related { sku } } } }";
    const { items } = (await (await request.post("/en/graphql", { data: { query } })).json()).data
      .products;
    const changed = items.findLast(({ type }) => type === "SIMPLE");
    const other = items.find(
      ({ sku, related }) =>
        sku !== changed.sku && !related.some((each) => each.sku === changed.sku),
    );
    const paths = [`/en${changed.path}`, `/en${other.path}`, "/en/search"];
    const states = () =>
      Promise.all(paths.map(async (url) => (await request.get(url)).headers()["x-cache"]));
    await states();
    expect(await states()).toEqual(["hit", "hit", "hit"]);

    const file = path.join(shop.dataDir, "price.csv");
    writeFileSync(file, `sku,price\n${changed.sku},777.77\n`);
    expect((await shop.cli("import", file)).code).toBe(0);
    expect(await states()).toEqual(["miss", "hit", "miss"]);
    expect(await (await request.get(paths[0])).text()).toContain("$777.77");
  },
);
