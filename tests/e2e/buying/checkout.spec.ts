import { readFile } from "node:fs/promises";
import type { Locator } from "@playwright/test";
import { expect } from "../../support/e2e";
import { addToCart, AMERICAN, applyCoupon, button, field, fillAddress } from "./buyer";
import { fillCheckout, FRENCH, newAccount, open, placeOrder, register, total } from "./buyer";
import { logIn, saved } from "./buyer";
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

    test("tiles are sold by twelve, on their page and in the cart", async ({ page, shop }) => {
      await importCsv(shop, await readFile(new URL("min-quantity.csv", import.meta.url), "utf8"));
      await open(page, "/en/tile-sold-by-twelve.html");
      const quantity = field(page, "cart.quantityOf.plain");
      await expect(quantity).toHaveValue("12");
      await expect(quantity).toHaveAccessibleDescription("Sold in multiples of 12.");
      if (javaScriptEnabled) await button(page, "cart.increase.plain").click();
      else await quantity.press("ArrowUp");
      await button(page, "cart.add").click();
      const line = page.locator(".line");
      await expect(line).toContainText("Sold in multiples of 12.");
      await line.locator("[name=stepTo]").last().click();
      await expect(line.getByRole("textbox")).toHaveValue("36");
    });

    test("an item that was swapped in another tab is not ordered unseen", async ({
      page,
      consoleErrors,
    }) => {
      consoleErrors.allow(REFUSED);
      await addToCart(page, { path: "/en/mushroom-lamp.html", options: ["Forest"] });
      await fillCheckout(page, { email: newAccount().email, address: AMERICAN });
      const shown = await total(page).innerText();
      const { cart } = await (await page.request.get("/en/api/cart")).json();
      const add = { intent: "add", sku: "MUSHROOM-LAMP", childSku: "MUSHROOM-LAMP-CHALK" };
      for (const form of [{ intent: "remove", lineId: cart.lines[0].id }, add]) {
        await page.request.post("/en/api/cart", { form });
      }
      await button(page, "checkout.place").click();
      await expect(page.getByRole("alert")).toContainText("Your cart has changed");
      await expect(page.locator(".line")).toContainText("Chalk");
      await expect(total(page)).toHaveText(shown);
      await placeOrder(page);
    });

    test("an edited or deleted address, and an ended login, are told and order nothing", async ({
      page,
      request,
      consoleErrors,
    }) => {
      consoleErrors.allow(REFUSED);
      const account = await register(page);
      const elsewhere = async (mutation: string, client = page.request) => {
        const data = { query: `mutation { result: ${mutation} }` };
        const { result } = (await (await client.post("/en/graphql", { data })).json()).data;
        expect(result.errors).toEqual([]);
        return result;
      };
      const address = (line1: string) => `address: { firstName: "A", lastName: "B", city: "Austin",
        line1: "${line1}", region: "TX", postcode: "78701", country: "US" }`;
      const book = "{ errors { code } customer { addresses { id } } }";
      const { customer } = await elsewhere(`saveAddress(${address("1 Old Road")}) ${book}`);
      const id = `id: "${customer.addresses[0].id}"`;
      await addToCart(page, TOTE);
      await fillCheckout(page, {});

      await elsewhere(`saveAddress(${id}, ${address("2 New Road")}) ${book}`);
      await button(page, "checkout.place").click();
      await expect(page.getByRole("alert")).toContainText("has been edited");
      await expect(page.getByRole("radio", { name: "2 New Road" })).toBeChecked();
      await elsewhere(`deleteAddress(${id}) ${book}`);
      await button(page, "checkout.place").click();
      await expect(page.getByRole("alert")).toContainText("has been deleted");

      await fillAddress(page, AMERICAN);
      const { email, password } = account;
      const done = "{ errors { code } }";
      await elsewhere(`logIn(email: "${email}", password: "${password}") ${done}`, request);
      const change = `changePassword(currentPassword: "${password}", newPassword: "${password}")`;
      await elsewhere(`${change} ${done}`, request);
      await button(page, "checkout.place").click();
      await expect(page.getByText("You are no longer logged in.")).toBeVisible();
      await page.getByRole("link", { name: "Log in again" }).click();
      await expect(page).toHaveURL(/login/);
      await logIn(page, account);
      await expect(field(page, "address.line1")).toHaveValue(AMERICAN.line1);
      await placeOrder(page);
    });

    test("a coupon code that was only typed is applied, or refused, before any order", async ({
      page,
      consoleErrors,
    }) => {
      consoleErrors.allow(REFUSED);
      await addToCart(page, TOTE);
      await fillCheckout(page, { email: newAccount().email, address: AMERICAN });
      await field(page, "cart.coupon").fill("WELCOME10");
      await field(page, "cart.coupon").press("Enter");
      await button(page, "cart.removeCoupon").click();
      await field(page, "cart.coupon").fill("NO-SUCH-CODE");
      await button(page, "checkout.place").click();
      await expect(page.getByText("Correct or clear the coupon code")).toBeFocused();
      await expect(field(page, "cart.coupon")).toHaveValue("NO-SUCH-CODE");

      await field(page, "cart.coupon").fill("WELCOME10");
      await button(page, "checkout.place").click();
      await expect(page.getByRole("alert")).toContainText("your total is now $52.06");
      await expect(total(page)).toHaveText("$52.06");
      await placeOrder(page);
      await expect(total(page)).toHaveText("$52.06");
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
  await expect(page.locator(".totals")).toContainText("Shipping (Express)$15.00");
  await fillAddress(page, { country: "CA" });
  await expect(page.getByRole("radio", { name: "Express" })).toHaveCount(0);
  await expect(page.getByRole("radio", { name: "Standard" })).toBeChecked();
  await expect(page.getByText("Express is not offered for this address")).toBeVisible();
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

test("what was typed outlives leaving the page, but not the order", async ({ page }) => {
  const { email } = newAccount();
  const draftSaved = (text: string) =>
    page.waitForResponse((answer) => answer.request().postData()?.includes(text) ?? false);
  await addToCart(page, TOTE);
  await fillCheckout(page, { email, address: AMERICAN, shipping: "Express" });
  const saving = draftSaved("Dallas");
  await fillAddress(page, { city: "Dallas" });
  await page.locator(".line__name").click();
  await saving;
  await expect(button(page, "cart.add")).toBeVisible();
  for (const comeBack of [() => page.goBack(), () => open(page, "/en/checkout")]) {
    await comeBack();
    await expect(field(page, "form.email")).toHaveValue(email);
    await expect(field(page, "address.city")).toHaveValue("Dallas");
    await expect(page.getByRole("radio", { name: "Express" })).toBeChecked();
    await expect(page.locator(".totals")).toContainText("Shipping (Express)$15.00");
  }
  await placeOrder(page);
  await expect(page.getByText("Your payment must reach us by")).toBeVisible();
  await addToCart(page, TOTE);
  await fillCheckout(page, {});
  await expect(field(page, "form.email")).toHaveValue("");
});

test("what was typed before the script came is kept", async ({ page }) => {
  await addToCart(page, TOTE);
  let sendScripts!: () => void;
  const typed = new Promise<void>((resolve) => (sendScripts = resolve));
  await page.route(/\.js$/, (route) => typed.then(() => route.fallback()));
  await page.goto("/en/checkout", { waitUntil: "commit" });
  await fillAddress(page, { city: "Dallas" });
  const saving = page.waitForResponse(/checkout-draft/);
  sendScripts();
  await saving;
  await open(page, "/en/checkout");
  await expect(field(page, "address.city")).toHaveValue("Dallas");
});

test.describe("with no script", () => {
  test.use({ javaScriptEnabled: false });

  test("what was typed outlives the way to the login, which Enter does not take", async ({
    page,
  }) => {
    await addToCart(page, TOTE);
    await fillCheckout(page, {});
    await Promise.all([page.waitForEvent("load"), field(page, "address.city").press("Enter")]);
    await expect(page).toHaveURL(/\/en\/checkout/);
    await fillAddress(page, { city: "Dallas" });
    await button(page, "account.logIn").click();
    await expect(page).toHaveURL(/\/en\/login/);
    await page.getByRole("main").locator("a[href*=register]").click();
    await register(page);
    await expect(field(page, "address.city")).toHaveValue("Dallas");
  });
});

test("the delivery that is checked is the one in the summary", async ({ page, consoleErrors }) => {
  consoleErrors.allow(/ERR_FAILED|status of 422/);
  const agreeOn = async (name: string) => {
    await saved(page);
    await expect(page.locator(".totals")).toContainText(`Shipping (${name})`);
    await expect(page.getByRole("radio", { name })).toBeChecked();
  };
  await addToCart(page, TOTE);
  await fillCheckout(page, { shipping: "Express" });
  await button(page, "checkout.place").click();
  await expect(field(page, "form.email")).toBeFocused();
  await fillAddress(page, { country: "CA" });
  await agreeOn("Standard");
  await fillAddress(page, { country: "US" });
  await expect(page.getByRole("radio", { name: "Express" })).toBeVisible();
  await agreeOn("Standard");

  await page.route(/api\/quote/, (route) => route.abort());
  await page.getByRole("radio", { name: "Express" }).click();
  await expect(page.getByText("The total could not be updated.")).toBeVisible();
  await agreeOn("Standard");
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
  await expect(page).toHaveURL(/confirmation\/[^?]+$/);

  await open(page, "/en/user/orders");
  await expect(page.locator(".order-list li")).toHaveText([/[A-Z][a-z]+ \d+, \d{4} · 1 item/]);
});

test("an order whose answer was lost is found again, as it was placed", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_FAILED/);
  const { email } = newAccount();
  const orderUnanswered = async () => {
    await addToCart(page, TOTE);
    await fillCheckout(page, { email, address: AMERICAN });
    await page.route(/checkout\.data/, (route) => route.fetch().then(() => route.abort()), {
      times: 1,
    });
    await button(page, "checkout.place").click();
    await expect(page.getByRole("alert")).toHaveText(/couldn’t confirm.*safe to try again/);
  };
  await orderUnanswered();
  await fillAddress(page, { line1: "2 Other Road" });
  const first = await placeOrder(page);
  await expect(page.getByText("This order had already been placed")).toBeVisible();
  await expect(page.locator(".order__facts")).toContainText(AMERICAN.line1);

  await orderUnanswered();
  await page.getByRole("radio", { name: "Express" }).click();
  const notice = page.getByText(/You placed order \d+ a moment ago/);
  await expect(notice).toBeVisible();
  await expect(notice).not.toContainText(first);
  await open(page, "/en/checkout");
  await notice.getByRole("link").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Thank you for your order");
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
