import type { Page } from "@playwright/test";
import { expect, requestsOf } from "../../support/e2e";
import { link } from "../shop/shopper";
import { addToCart, applyCoupon, badge, button, field, miniCart, open } from "./buyer";
import { saved, total } from "./buyer";
import { CANDLE, importCsv, REFUSED, test, TOTE } from "./shop";

const quantity = (page: Page) => page.getByRole("textbox", { name: /^Quantity of/ });

test("asks nothing for a visitor, and shares pages with a shopper who has a cart", async ({
  page,
}) => {
  const personal = requestsOf(page, /\/api\/|MiniCart/);
  await open(page, "/en/table.html");
  await open(page, TOTE.path);
  expect([personal, await page.context().cookies()]).toEqual([[], []]);

  const data = requestsOf(page, /tote\.html\.data/);
  await button(page, "cart.add").click();
  await expect(miniCart(page).getByRole("listitem")).toHaveText(/Market Tote.*\$48\.00/);
  await saved(page);
  expect(data).toEqual([]);
  expect(await page.evaluate(() => performance.getEntriesByName("mini-cart").length)).not.toBe(0);

  const response = await open(page, "/en/table.html");
  expect(response.headers()["x-cache"]).toBe("hit");
  expect(await response.text()).not.toContain("cart-button__count");
  await expect(badge(page)).toHaveText("1");
  const shifts = await page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    const sources = observer.takeRecords().flatMap((entry) => Object(entry).sources);
    return sources.filter(({ node }) => node?.parentElement?.closest(".header__tools")).length;
  });
  expect(shifts).toBe(0);
});

test("shows progress while the mini-cart's code comes, and the cart's page if it never does", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_FAILED|dynamically imported module/);
  await page.route(/MiniCart-/, async (route) => {
    await expect(page.locator(".progress-bar")).toBeVisible();
    await route.abort();
  });
  await open(page, TOTE.path);
  await button(page, "cart.add").click();
  await expect(page).toHaveURL("/en/cart");
  await expect(page.locator(".line")).toContainText("Market Tote");
});

test("shows quick changes at once, and saves them all, even before a session exists", async ({
  page,
}) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/api/cart", (route) => held.then(() => route.continue()));
  await open(page, TOTE.path);
  for (const count of ["1", "2", "3"]) {
    await button(page, "cart.add").click();
    await expect(quantity(page)).toHaveValue(count);
    await page.keyboard.press("Escape");
  }
  await expect(button(page, "cart.add")).toBeFocused();
  await page.getByRole("link", { name: "Cart, 3 items" }).click();
  await expect(total(page)).toHaveText("$144.00");

  // It waits for them, or it would find an empty cart.
  await page.getByRole("link", { name: "Check out" }).click();
  release();
  await expect(page.locator(".summary .line")).toContainText("3 × $48.00");
});

test("undoes a change that is refused or that gets no answer, and says why", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_FAILED/);
  await addToCart(page, TOTE);
  for (const typed of ["-1", "999", "1.5", "99999999999"]) {
    const message = typed === "999" ? /only \d+ of Market Tote/ : /whole number/;
    await quantity(page).fill(typed);
    await page.keyboard.press("Enter");
    await expect(miniCart(page).getByRole("alert")).toHaveText(message);
    await expect(quantity(page)).toHaveValue("1");
  }

  await page.route("**/api/cart", (route) => route.abort());
  await page.getByRole("button", { name: "Remove Market Tote" }).click();
  await expect(miniCart(page).getByRole("alert")).toHaveText(/Check your connection/);
  await expect(total(page)).toHaveText("$48.00");
});

test("says beside the button what a product still needs", async ({ page }) => {
  await open(page, "/en/stoneware-mug.html?color=Ink");
  await button(page, "cart.add").click();
  await expect(page.getByRole("alert")).toHaveText("Choose an option first: Size.");
  await link(page, "Small").click();
  await field(page, "cart.quantityOf.plain").fill("-2");
  await button(page, "cart.add").click();
  await expect(page.getByRole("alert")).toHaveText(/whole number from 1 to 999/);
  await expect(badge(page)).toHaveCount(0);
});

test("adds a group's members, and a variant from the quick view", async ({ page }) => {
  await open(page, "/en/tea-for-two.html");
  await page.getByRole("spinbutton", { name: /Teapot/ }).fill("0");
  await page.getByRole("spinbutton", { name: /Tea Bowl/ }).fill("2");
  await page.getByRole("spinbutton", { name: /Bud Vase/ }).fill("1");
  await button(page, "cart.add").click();
  await expect(miniCart(page).getByRole("listitem")).toHaveText([/Tea Bowl/, /Bud Vase/]);
  await saved(page);

  await open(page, "/en/search?q=stoneware+mug");
  await page.getByRole("button", { name: "Quick view Stoneware Mug" }).click();
  for (const name of ["Ink", "Small", "Add to cart"])
    await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
  await expect(miniCart(page).getByRole("listitem").last()).toHaveText(/Stoneware Mug.*Ink/);
  await saved(page);
  await expect(badge(page)).toHaveText("4");
});

test("follows a change made in another tab, and is right after Back", async ({ page, context }) => {
  await addToCart(page, TOTE);
  await page.getByRole("link", { name: "View cart" }).click();
  await expect(page).toHaveURL("/en/cart");
  await expect(miniCart(page)).toHaveCount(0);
  await addToCart(await context.newPage(), CANDLE);
  await page.bringToFront();
  await expect(page.locator(".line")).toHaveCount(2);
  await page.goBack();
  await expect(button(page, "cart.add")).toBeVisible();
  await expect(badge(page)).toHaveText("2");
});

test("tells of a price and a stock that have changed", async ({ page, shop }) => {
  await addToCart(page, { path: "/en/paper-lantern.html", quantity: 3 });
  await importCsv(shop, "sku,price,qty\nLANTERN,70,2\n");

  await open(page, "/en/cart");
  await expect(page.locator(".line")).toContainText("from $68.00 to $70.00");
  await expect(page.locator(".line")).toContainText("only 2");
  await expect(page.getByRole("link", { name: "Check out" })).toHaveCount(0);
  await page.getByRole("button", { name: /^One less/ }).click();
  await expect(page.getByRole("link", { name: "Check out" })).toBeVisible();
});

test("tells of a price that changed while the product's page was open", async ({ page, shop }) => {
  await importCsv(shop, "sku,name,price,qty,url_key\nRISING,Rising Bowl,20,9,rising-bowl\n");
  await expect(async () =>
    expect((await page.request.get("/en/rising-bowl.html")).ok()).toBe(true),
  ).toPass();
  await open(page, "/en/rising-bowl.html");
  await importCsv(shop, "sku,price\nRISING,28\n");
  await button(page, "cart.add").click();
  await expect(miniCart(page)).toContainText("from $20.00 to $28.00");
  await expect(total(page)).toHaveText("$28.00");

  await addToCart(page, { path: "/fr/rising-bowl.html" });
  await expect(miniCart(page).locator(".notice")).toHaveCount(0);
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with a script" : "with no script", () => {
    test.use({ javaScriptEnabled });

    test("the cart's page changes quantities and takes a coupon", async ({
      page,
      consoleErrors,
    }) => {
      consoleErrors.allow(REFUSED);
      await addToCart(page, TOTE);
      await applyCoupon(page, "NOPE");
      await expect(field(page, "cart.coupon")).toHaveAccessibleDescription(/not valid/);
      await expect(field(page, "cart.coupon")).toHaveValue("NOPE");
      await applyCoupon(page, "welcome10");
      await expect(total(page)).toHaveText("$43.20");

      await page.getByRole("button", { name: /^One more/ }).click();
      await expect(total(page)).toHaveText("$86.40");
      await quantity(page).fill("2.5");
      await page.keyboard.press("Enter");
      await expect(page.getByRole("alert")).toHaveText(/whole number/);
      await quantity(page).fill("3");
      await page.keyboard.press("Enter");
      await expect(total(page)).toHaveText("$129.60");
      await button(page, "cart.removeCoupon").click();
      await expect(total(page)).toHaveText("$144.00");

      await page.getByRole("button", { name: "Remove Market Tote" }).click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("Your cart is empty");
    });
  });
}
