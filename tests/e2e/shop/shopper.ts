import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";

export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1280, height: 800 };

export const title = (page: Page) => page.getByRole("heading", { level: 1 });

export const link = (page: Page, name: string | RegExp) =>
  page.getByRole("main").getByRole("link", { name, exact: true });

export const cardNames = (page: Page) => page.getByRole("article").getByRole("heading");

export const facet = (page: Page, value: string) =>
  page.locator("#filters").getByRole("link", { name: new RegExp(`^${value} \\d+$`) });

export const productCount = (page: Page) => page.locator(".listing__count");

/** The price and the stock of the product page. */
export const offer = (page: Page) => page.locator(".product__offer");

export const mainPhoto = (page: Page) => page.locator("#photo-1 img");

/** Opens one of the menus that drop down: a category, the sort order or the shop switcher. */
export const openDropdown = (page: Page, label: string) =>
  page.locator("summary", { hasText: label }).click();

export async function axeViolations(page: Page) {
  // Colours are measured, and a panel that is fading in has not reached its own.
  await page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== "running"),
  );
  // Legacy mode skips a second tab, which only cross-origin frames need.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.analyze();
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`);
}

export const scrollsSideways = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
