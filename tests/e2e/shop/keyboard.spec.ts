import type { Locator, Page } from "@playwright/test";
import { expect, test, visit } from "../../support/e2e";
import { facet, link, offer, PHONE, productCount, title } from "./shopper";

const MAX_STOPS = 60;

async function tabTo(page: Page, target: Locator) {
  for (let stop = 0; stop < MAX_STOPS; stop++) {
    await page.keyboard.press("Tab");
    if (await target.evaluate((element) => element === document.activeElement)) break;
  }
  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
}

test("skips the header with the first link", async ({ page }) => {
  await visit(page, "/en");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to content" })).toBeInViewport();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await expect(link(page, "Shop everything")).toBeFocused();
  await expect(link(page, "Shop everything")).toHaveCSS("outline-style", "solid");
});

test("opens a menu, closes it with Escape, and follows its links", async ({ page }) => {
  await visit(page, "/en/gifts.html");
  const kitchen = page.locator("summary", { hasText: "Kitchen" });
  const cooking = page.locator("#menu").getByRole("link", { name: "Cooking" });
  await tabTo(page, kitchen);
  await page.keyboard.press("Enter");
  await tabTo(page, cooking);
  await page.keyboard.press("Escape");
  await expect(cooking).toBeHidden();
  await expect(kitchen).toBeFocused();

  await page.keyboard.press("Enter");
  await tabTo(page, cooking);
  await page.keyboard.press("Enter");
  await expect(title(page)).toHaveText("Cooking");
});

test("gives focus back to the menu's button when its drawer closes", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await visit(page, "/en/gifts.html");
  const button = page.getByRole("button", { name: "Menu" });
  await tabTo(page, button);
  await page.keyboard.press("Enter");
  await tabTo(page, page.locator("summary", { hasText: "Table" }));
  await page.keyboard.press("Escape");
  await expect(page.locator("#menu")).toBeHidden();
  await expect(button).toBeFocused();
});

test("picks a suggestion with the arrow keys", async ({ page }) => {
  await visit(page, "/en/gifts.html");
  await tabTo(page, page.getByRole("combobox"));
  await page.keyboard.type("kettle");
  const kettle = page.getByRole("option", { name: /Stovetop Kettle/ });
  await expect(page.getByRole("option")).toHaveCount(2);
  await page.keyboard.press("ArrowDown");
  await expect(kettle).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("Enter");
  await expect(title(page)).toHaveText("Stovetop Kettle");
});

test("keeps focus on a facet, and on an option, once it is chosen", async ({ page }) => {
  await visit(page, "/en/lighting/lamps.html");
  await tabTo(page, facet(page, "Forest"));
  await page.keyboard.press("Enter");
  await expect(productCount(page)).toHaveText("2 products");
  await expect(facet(page, "Forest")).toBeFocused();

  await visit(page, "/en/round-teapot.html");
  await tabTo(page, link(page, "Large"));
  await page.keyboard.press("Enter");
  await expect(offer(page)).toContainText("$62.00");
  await expect(link(page, "Large")).toBeFocused();
});
