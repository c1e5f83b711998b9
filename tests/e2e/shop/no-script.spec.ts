import { expect, test } from "../../support/e2e";
import { cardNames, facet, link, mainPhoto, offer, openDropdown, PHONE, title } from "./shopper";

test.use({ javaScriptEnabled: false, contextOptions: { reducedMotion: "reduce" } });

test("browses, filters, sorts and chooses a variant with JavaScript off", async ({ page }) => {
  await page.goto("/en");
  await expect(link(page, "Stoneware Mug")).toBeVisible();
  await openDropdown(page, "Table");
  await page.locator("#menu").getByRole("link", { name: "Cups and Glasses" }).click();
  await facet(page, "Ink").click();
  await openDropdown(page, "Sort by");
  await link(page, "Lowest price").click();
  await expect(cardNames(page)).toHaveText(["Espresso Cup and Saucer", "Stoneware Mug"]);
  await page.getByLabel("Minimum").fill("20");
  await page.getByRole("button", { name: "Apply the price range" }).click();
  await expect(cardNames(page)).toHaveText(["Stoneware Mug"]);

  await link(page, "Stoneware Mug").click();
  await link(page, "Sage").click();
  await link(page, "Large").click();
  await expect(offer(page)).toHaveText("$28.00 In stock");
  await expect(mainPhoto(page)).toHaveAttribute("src", /mug-sage/);
  await link(page, "Show photo 2 of 3").click();
  await expect(page.locator("#photo-2")).toBeInViewport({ ratio: 0.5 });
  await link(page, /^Zoom in.*photo 2/).click();
  await expect(page).toHaveURL(/mug-sage-room.*format=zoom/);
});

test("searches, opens the drawers and switches shop on a phone with JavaScript off", async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await page.goto("/en/about-us");
  await page.getByRole("combobox").fill("pendant");
  await page.getByRole("combobox").press("Enter");
  await page.getByRole("button", { name: "Filters" }).click();
  await facet(page, "Blush").click();
  await expect(cardNames(page)).toHaveText(["Cone Pendant"]);

  await page.getByRole("button", { name: "Menu" }).click();
  await page.locator("#menu").getByRole("link", { name: "Gifts" }).click();
  await openDropdown(page, "Language and currency");
  await page.getByRole("link", { name: "français" }).click();
  await expect(title(page)).toHaveText("Cadeaux");
});
