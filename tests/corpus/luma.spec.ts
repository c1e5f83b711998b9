import * as shopper from "../e2e/shop/shopper";
import { expect, visit } from "../support/e2e";
import { lacksSharedData } from "../support/requirements";
import { test } from "./luma-shop";

const { cardNames, link, mainPhoto, offer, productCount, title } = shopper;

test.skip(lacksSharedData(), "Luma's catalogue is not here.");

test("lists Luma's 147 products, and none of their variants", async ({ page }) => {
  await visit(page, "/en/search?per_page=96");
  await expect(productCount(page)).toHaveText("147 products");
  const names = await cardNames(page).allTextContents();
  await link(page, "Next page").click();
  await expect(cardNames(page)).toHaveCount(147 - 96);
  names.push(...(await cardNames(page).allTextContents()));
  expect(new Set(names).size).toBe(147);
  expect(names.filter((name) => /-(XS|S|M|L|XL|\d\d)-/.test(name))).toEqual([]);
});

test("has 11 jackets for men", async ({ page }) => {
  await visit(page, "/en/men/tops/jackets.html");
  await expect(title(page)).toHaveText("Jackets");
  await expect(productCount(page)).toHaveText("11 products");
  await expect(cardNames(page)).toHaveCount(11);
});

test("decodes the entity in a product's name", async ({ page }) => {
  await visit(page, "/en/mars-heattech-pullover.html");
  await expect(title(page)).toHaveText("Mars HeatTech™ Pullover");
  await expect(page).toHaveTitle("Mars HeatTech™ Pullover – Devanture");
});

test("shows the photo of the colour that is chosen", async ({ page }) => {
  await visit(page, "/en/chaz-kangeroo-hoodie.html");
  await link(page, "Orange").click();
  await link(page, "M").click();
  await expect(mainPhoto(page)).toHaveAttribute("src", /mh01-orange_main/);
  await expect(mainPhoto(page)).not.toHaveJSProperty("naturalWidth", 0);
  await expect(offer(page)).toHaveText("$52.00 In stock");
});

test("lays out a home page from the catalogue, which passes axe", async ({ page }) => {
  await visit(page, "/en");
  for (const viewport of [shopper.DESKTOP, shopper.PHONE]) {
    await page.setViewportSize(viewport);
    expect(await shopper.axeViolations(page)).toEqual([]);
    expect(await shopper.scrollsSideways(page)).toBe(false);
  }
  await link(page, /^Women \d+ products/).click();
  await expect(title(page)).toHaveText("Women");
});
