import type { Locator } from "@playwright/test";
import { expect } from "../../support/e2e";
import { addToCart, AMERICAN, applyCoupon, button, field, fillAddress } from "./buyer";
import { fillCheckout, FRENCH, newAccount, open, placeOrder, register, total } from "./buyer";
import { CANDLE, importCsv, REFUSED, test, TOTE } from "./shop";

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with a script" : "with no script", () => {
    test.use({ javaScriptEnabled });

    test("errors sit beside their field, keep what was typed, and take the focus", async ({
      page,
      consoleErrors,
    }) => {
      consoleErrors.allow(REFUSED);
      await addToCart(page, TOTE);
      const { email } = newAccount();
      await fillCheckout(page, { email, address: { ...AMERICAN, postcode: "x", city: "" } });
      await button(page, "checkout.place").click();
      await expect(field(page, "address.postcode")).toHaveAccessibleDescription(/such as/);
      await expect(field(page, "address.postcode")).toBeFocused();
      await expect(field(page, "address.city")).toHaveAccessibleDescription("Fill in this field.");
      await expect(field(page, "form.email")).toHaveValue(email);
      await expect(field(page, "address.line1")).toHaveValue(AMERICAN.line1);

      await fillAddress(page, AMERICAN);
      await page.getByLabel("Use a different billing address").check();
      await fillAddress(page, { ...AMERICAN, lastName: "<b>Payer</b>", city: "Dallas" });
      await placeOrder(page);
      await expect(page.locator(".order__facts")).toHaveText(/Austin.*<b>Payer<\/b>.*Dallas/s);
    });

    test("a tampered total is refused, and the true one shown", async ({ page, consoleErrors }) => {
      consoleErrors.allow(REFUSED);
      await addToCart(page, TOTE);
      await fillCheckout(page, { email: newAccount().email, address: AMERICAN });
      await page.route(
        (url) => url.pathname.includes("/checkout"),
        (route) => {
          const postData = route
            .request()
            .postData()
            ?.replace(/Total=\d+/, "Total=1");
          return route.continue({ postData });
        },
        { times: 1 },
      );
      await button(page, "checkout.place").click();
      await expect(page.getByRole("alert")).toContainText(await total(page).innerText());
      await expect(page.getByRole("alert")).toBeFocused();
      await placeOrder(page);
    });
  });
}

test("methods and totals follow the country and a coupon", async ({ page }) => {
  await addToCart(page, TOTE);
  await fillCheckout(page, { address: AMERICAN, shipping: "Express" });
  await expect(page.locator(".totals")).toContainText("Shipping$15.00");
  await fillAddress(page, { country: "CA" });
  await expect(page.getByRole("radio", { name: "Express" })).toHaveCount(0);
  await expect(page.getByRole("radio", { name: "Standard" })).toBeChecked();
  await expect(total(page)).toHaveText("$53.00");
  await applyCoupon(page, "WELCOME10");
  await expect(total(page)).toHaveText("$48.20");
  await expect(field(page, "address.line1")).toHaveValue(AMERICAN.line1);

  // A field that is left as it was asks for nothing.
  const asked = page.waitForRequest(/api\/quote/);
  await field(page, "address.postcode").press("Tab");
  await fillAddress(page, { country: "US" });
  expect((await asked).url()).toContain("country=US");
});

test("a price that rises during the checkout is told before the order is placed", async ({
  page,
  shop,
  consoleErrors,
}) => {
  consoleErrors.allow(REFUSED);
  await addToCart(page, { path: "/en/mushroom-lamp.html", options: ["Clay"] });
  await fillCheckout(page, { email: newAccount().email, address: AMERICAN });
  await importCsv(shop, "sku,price\nMUSHROOM-LAMP-CLAY,200\n");
  await button(page, "checkout.place").click();
  await expect(page.getByRole("alert")).toContainText("$216.00");
  await expect(page.locator(".line")).toContainText("from $145.00 to $200.00");
  await placeOrder(page);
  await expect(total(page)).toHaveText("$216.00");
});

test("a keyboard alone goes from a product to its order", async ({ page }) => {
  const tabTo = async (target: Locator) => {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 20; presses++) {
      if (await target.evaluate((element) => element.matches(":focus-visible"))) break;
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  };
  await open(page, TOTE.path);
  await button(page, "cart.add").press("Enter");
  await expect(page.getByRole("button", { name: "Remove Market Tote" })).toBeEnabled();
  await tabTo(page.getByRole("link", { name: "Check out" }));
  await page.keyboard.press("Enter");
  await expect(button(page, "checkout.place")).toBeVisible();
  await expect(page.getByRole("main")).toBeFocused();

  await tabTo(field(page, "form.email"));
  await page.keyboard.insertText(newAccount().email);
  for (const part of ["firstName", "lastName", "line1", "postcode", "city", "region"] as const) {
    await tabTo(field(page, `address.${part}`));
    await page.keyboard.insertText(AMERICAN[part]);
  }
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/confirmation/);
  await expect(page.getByRole("main")).toBeFocused();
});

test("asks only for a billing address when nothing is shipped", async ({ page }) => {
  await addToCart(page, { path: "/en/gift-card.html" });
  await fillCheckout(page, { email: newAccount().email, address: FRENCH });
  await expect(page.getByRole("heading", { name: /^Shipping/ })).toHaveCount(0);
  await expect(field(page, "address.city")).toHaveAttribute("autocomplete", /^billing /);
  await placeOrder(page);
});

test("a double click, and a retry after a lost answer, make one order", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_FAILED/);
  await register(page);
  await addToCart(page, CANDLE);
  await fillCheckout(page, { address: AMERICAN });
  await page.route(
    /checkout\.data/,
    async (route) => {
      await Promise.all([route.fetch(), route.fetch()]);
      await route.abort();
    },
    { times: 1 },
  );
  await button(page, "checkout.place").click();
  await expect(page.getByRole("alert")).toHaveText(/try again/);
  await expect(field(page, "address.city")).toHaveValue(AMERICAN.city);
  await button(page, "checkout.place").dblclick();
  await expect(page).toHaveURL(/confirmation/);

  await open(page, "/en/user/orders");
  await expect(page.locator(".order-list li")).toHaveText([/[A-Z][a-z]+ \d+, \d{4} · 1 item/]);
});

test("another browser opens neither a confirmation, an order nor an address", async ({
  page,
  context,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 404/);
  await register(page);
  await addToCart(page, CANDLE);
  await fillCheckout(page, { address: AMERICAN });
  await placeOrder(page);
  const id = page.url().split("/").at(-1);
  await open(page, "/en/user/addresses");
  const address = (await page.getByRole("link", { name: /^Edit/ }).getAttribute("href"))!;
  const paths = [`/en/checkout/confirmation/${id}`, `/en/user/orders/${id}`, address];
  const whoSees = () =>
    Promise.all(
      paths.map(async (path) => {
        const response = await page.request.get(path, { maxRedirects: 0 });
        return [response.status(), (await response.text()).includes(AMERICAN.line1)].join();
      }),
    );
  expect(await whoSees()).toEqual(["200,true", "200,true", "200,true"]);

  const owner = await context.cookies();
  await context.clearCookies();
  expect(await whoSees()).toEqual(["404,false", "302,false", "302,false"]);
  await register(page);
  expect(await whoSees()).toEqual(["404,false", "404,false", "404,false"]);
  const form = { intent: "delete", id: address.split("/").at(-1)! };
  await page.request.post("/en/user/addresses?index", { form });

  await context.addCookies(owner);
  expect(await whoSees()).toEqual(["200,true", "200,true", "200,true"]);
});
