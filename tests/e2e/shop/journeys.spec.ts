import { expect, test, visit } from "../../support/e2e";
import { cardNames, facet, link, offer, openDropdown, PHONE, productCount, title } from "./shopper";

test("goes from the home page to a product and back without reloading", async ({ page }) => {
  await visit(page, "/en");
  let loads = 0;
  page.on("load", () => loads++);

  await link(page, /^Lighting/).click();
  await expect(title(page)).toHaveText("Lighting");
  await link(page, "Lamps 5").click();
  await expect(productCount(page)).toHaveText("5 products");
  await link(page, "Mushroom Lamp").click();
  await expect(page).toHaveURL("/en/mushroom-lamp.html");
  await expect(page).toHaveTitle("Mushroom Lamp – Devanture");

  const breadcrumbs = page.getByRole("navigation", { name: "Breadcrumbs" });
  await breadcrumbs.getByRole("link", { name: "Lighting" }).click();
  await expect(title(page)).toHaveText("Lighting");
  await page.goBack();
  await expect(title(page)).toHaveText("Mushroom Lamp");
  expect(loads).toBe(0);
});

test("browses by the menu and filters in drawers on a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await visit(page, "/en");
  await page.getByRole("button", { name: "Menu" }).click();
  await openDropdown(page, "Kitchen");
  await page.locator("#menu").getByRole("link", { name: "Tea and Coffee" }).click();
  await expect(title(page)).toHaveText("Tea and Coffee");
  await expect(page.locator("#menu")).toBeHidden();

  await page.getByRole("button", { name: "Filters" }).click();
  await facet(page, "Ink").click();
  await page.getByRole("button", { name: "Show 1 product" }).click();
  await expect(page.locator("#filters")).toBeHidden();
  await expect(cardNames(page)).toHaveText(["Stovetop Kettle"]);
});

test("reaches the about page from the footer's block", async ({ page }) => {
  await visit(page, "/en/gifts.html");
  await page.getByRole("contentinfo").getByRole("link", { name: "About us" }).click();
  await expect(page).toHaveURL("/en/about-us");
  await expect(page).toHaveTitle("About us – Devanture");
  await expect(page.locator("meta[name=description]")).toHaveAttribute("content", /^How we choose/);
  await expect(title(page)).toHaveText("Fewer things, better loved");
  await expect(cardNames(page)).toHaveText([
    "Round Teapot",
    "Tea Bowl",
    "Pedestal Side Table",
    "Pleated Table Lamp",
  ]);
});

test("has no dead link on the demo's pages", async ({ page, request }) => {
  const urls = new Set<string>();
  for (const path of ["/en", "/en/about-us", "/fr", "/fr/about-us"]) {
    await page.goto(path);
    const links = page.locator("main a[href], footer a[href]");
    const hrefs = await links.evaluateAll((all: HTMLAnchorElement[]) => all.map((a) => a.href));
    for (const href of hrefs) urls.add(href);
  }
  expect(urls.size).toBeGreaterThan(50);
  for (const url of urls) {
    expect((await request.get(url, { maxRedirects: 0 })).status(), url).toBe(200);
  }
});

test("keeps the page, the colour and the language when switching shop", async ({ page }) => {
  await visit(page, "/en/round-teapot.html?color=Clay&size=Small");
  await openDropdown(page, "USD");
  await page.getByRole("link", { name: "français" }).click();

  await expect(page).toHaveURL("/fr/theiere-ronde.html?color=Clay&size=Small");
  await expect(page.locator("html")).toHaveAttribute("lang", "fr-FR");
  await expect(title(page)).toHaveText("Théière ronde");
  await expect(offer(page)).toHaveText("44,16 € En stock");
  await expect(link(page, "Terre cuite")).toHaveAttribute("aria-current", "true");
  await expect(page.getByText("Un ventre rond, un bec précis")).toBeVisible();
});

test("shows the French shop's home page, categories and facets in French", async ({ page }) => {
  await visit(page, "/fr");
  await expect(title(page)).toHaveText("De belles choses, au quotidien");
  await link(page, /^Décoration/).click();
  await link(page, "Plantes 4").click();
  await expect(page).toHaveURL("/fr/decoration/plantes.html");
  await facet(page, "Sapin").click();
  await expect(productCount(page)).toHaveText("1 produit");
  await expect(cardNames(page)).toHaveText(["Arrosoir d’intérieur"]);
});

test("answers an unknown address with a 404 that leads back", async ({ page, consoleErrors }) => {
  consoleErrors.allow(/status of 404/);
  for (const path of ["/en/cms/nothing", "/en/product/NOTHING", "/en/nothing.html"]) {
    expect((await visit(page, path))?.status()).toBe(404);
    await expect(title(page)).toHaveText("We can’t find that page");
    await expect(page).toHaveTitle("We can’t find that page – Devanture");
  }
  await link(page, "Browse the shop").click();
  await expect(title(page)).toHaveText("All products");
});
