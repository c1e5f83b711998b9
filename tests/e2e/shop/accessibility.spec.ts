import { expect, test, visit } from "../../support/e2e";
import { axeViolations, DESKTOP, link, openDropdown, PHONE, scrollsSideways } from "./shopper";

const PAGES = {
  "the home page": "/en",
  "the about page": "/fr/about-us",
  "a filtered category": "/en/table.html?color=Ink&price_max=100",
  "a page of all products": "/fr/search?page=3",
  "a product with options": "/en/stoneware-mug.html?color=Ink&size=Large",
  "a grouped product": "/fr/the-pour-deux.html",
  "a search with no result": "/en/search?q=zzz",
  "the 404 page": "/fr/rien",
};

for (const [name, path] of Object.entries(PAGES)) {
  test(`${name} passes axe and fits both widths`, async ({ page, consoleErrors }) => {
    const missing = name.includes("404");
    if (missing) consoleErrors.allow(/status of 404/);
    expect((await visit(page, path))?.status()).toBe(missing ? 404 : 200);
    for (const viewport of [DESKTOP, PHONE]) {
      await page.setViewportSize(viewport);
      expect(await axeViolations(page), `at ${viewport.width}px`).toEqual([]);
      expect(await scrollsSideways(page), `at ${viewport.width}px`).toBe(false);
    }
  });
}

test("the open menu, suggestions and zoom pass axe", async ({ page }) => {
  await visit(page, "/en/stoneware-mug.html");
  await openDropdown(page, "Lighting");
  expect(await axeViolations(page)).toEqual([]);

  await page.getByRole("combobox").click();
  await page.keyboard.type("lamp");
  await expect(page.getByRole("listbox")).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);

  await page.keyboard.press("Escape");
  await link(page, /^Zoom in.*photo 1/).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);
});

test("the drawers of a phone pass axe", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await visit(page, "/en/lighting/candles.html");
  for (const name of ["Menu", "Filters"]) {
    await page.getByRole("button", { name }).click();
    await expect(page.locator(":popover-open")).toBeVisible();
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press("Escape");
  }
});
