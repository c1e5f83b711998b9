import { expect, test, visit } from "../../support/e2e";
import { cardNames, facet, link, mainPhoto, openDropdown, productCount, title } from "./shopper";

test("narrows by facets, which the URL holds and the back button undoes", async ({ page }) => {
  await visit(page, "/en/table/cups-and-glasses.html");
  await expect(productCount(page)).toHaveText("7 products");
  await expect(facet(page, "Ink")).toHaveText("Ink 2");

  await facet(page, "Ink").click();
  await expect(cardNames(page)).toHaveText(["Stoneware Mug", "Espresso Cup and Saucer"]);
  await facet(page, "Sage").click();
  await expect(productCount(page)).toHaveText("3 products");
  expect(new URL(page.url()).searchParams.getAll("color").sort()).toEqual(["Ink", "Sage"]);

  await page.goBack();
  await expect(productCount(page)).toHaveText("2 products");
  await visit(page, page.url());
  await link(page, "Remove Color: Ink").click();
  await expect(page).toHaveURL("/en/table/cups-and-glasses.html");
  await expect(productCount(page)).toHaveText("7 products");
});

test("shows the filtered colour on a card, and opens the product on it", async ({ page }) => {
  await visit(page, "/en/table/cups-and-glasses.html?color=Ink");
  await expect(page.getByRole("article").first().locator("img")).toHaveAttribute("src", /-ink\b/);
  await link(page, "Stoneware Mug").click();
  await expect(page).toHaveURL("/en/stoneware-mug.html?color=Ink");
  await expect(mainPhoto(page)).toHaveAttribute("src", /-ink\b/);
});

test("filters and sorts by the price that the shopper pays", async ({ page }) => {
  await visit(page, "/en/lighting/lamps.html");
  await page.getByLabel("Maximum").fill("150");
  await page.getByLabel("Maximum").press("Enter");
  await expect(productCount(page)).toHaveText("3 products");
  await openDropdown(page, "Sort by");
  await link(page, "Lowest price").click();

  // The desk lamp is $160, on sale at $120.
  await expect(cardNames(page)).toHaveText(["Globe Lamp", "Jointed Desk Lamp", "Mushroom Lamp"]);
  await expect(page).toHaveURL("/en/lighting/lamps.html?price_max=150&sort=price-asc");
});

test("on a small phone, counts a price as it is typed, and shows the variant's", async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await visit(page, "/en/table.html?size=Large");
  await page.getByRole("button", { name: "Filters (1)" }).click();
  await page.getByLabel("Maximum").pressSequentially("28,5");
  await expect(page).toHaveURL("/en/table.html?size=Large&price_max=28.5");
  await expect(page.getByLabel("Maximum")).toHaveValue("28,5");
  await page.getByRole("button", { name: "Show 2 products" }).click();

  const oneLine = 30;
  expect((await productCount(page).boundingBox()).height).toBeLessThan(oneLine);
  await expect(page.getByRole("button", { name: "Filters (2)" })).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("article").first()).toContainText("$28.00");
  await link(page, "Stoneware Mug").click();
  await expect(page).toHaveURL("/en/stoneware-mug.html?size=Large");
  await expect(page.locator(".product__offer")).toContainText("$28.00");
});

test("says that the shopper is offline, and goes on when they are back", async ({
  page,
  context,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_INTERNET_DISCONNECTED|Failed to fetch/);
  await visit(page, "/en/table/cups-and-glasses.html");
  await context.setOffline(true);
  await facet(page, "Ink").click();
  await expect(title(page)).toHaveText("We can’t reach the shop");
  await context.setOffline(false);
  await expect(productCount(page)).toHaveText("2 products");

  await context.setOffline(true);
  await link(page, "Stoneware Mug").click();
  await expect(title(page)).toHaveText("We can’t reach the shop");
  await context.setOffline(false);
  await expect(title(page)).toHaveText("Stoneware Mug");
});

test("pages through every product once, and starts again on a new filter", async ({ page }) => {
  await visit(page, "/en/search?sort=name");
  await expect(productCount(page)).toHaveText("61 products");
  const names = await cardNames(page).allTextContents();
  for (const number of [2, 3]) {
    await link(page, "Next page").click();
    await expect(link(page, `Page ${number}`)).toHaveAttribute("aria-current", "page");
    await expect(page).toHaveURL(new RegExp(`page=${number}`));
    await expect(title(page)).toBeInViewport();
    names.push(...(await cardNames(page).allTextContents()));
  }
  expect(new Set(names).size).toBe(61);
  expect(names).toEqual(names.toSorted((a, b) => a.localeCompare(b, "en")));

  await facet(page, "Walnut").click();
  await expect(page).toHaveURL("/en/search?color=Walnut&sort=name");
});

test("offers a way out when the filters match nothing", async ({ page }) => {
  await visit(page, "/en/gifts.html?price_min=9000");
  await expect(page.getByText("Nothing matches these filters")).toBeVisible();
  await link(page, "Clear the filters").click();
  await expect(link(page, "Gift Card")).toBeVisible();
});

test("ignores nonsense in the URL, and has no page past the last", async ({ page, request }) => {
  await visit(page, "/en/lighting/lamps.html?sort=up&page=-3&price_min=abc&per_page=7&utm_id=1");
  await expect(cardNames(page)).toHaveCount(5);
  expect((await request.get("/en/lighting/lamps.html?page=2")).status()).toBe(404);
});
