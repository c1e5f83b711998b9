import { expect, requestsOf } from "../../support/e2e";
import { link, title } from "../shop/shopper";
import {
  addToCart,
  AMERICAN,
  applyCoupon,
  badge,
  button,
  field,
  fillAddress,
  FRENCH,
  logIn,
  logOut,
} from "./buyer";
import { miniCart, newAccount, open, register, tryToLogIn } from "./buyer";
import { CANDLE, importCsv, mailTo, REFUSED, test, TOTE } from "./shop";

test("carts merge at login, and nothing personal outlasts a logout", async ({ page }) => {
  const account = await register(page);
  await addToCart(page, TOTE);
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "My account" }).click();
  await link(page, "Orders").click();
  await expect(page).toHaveURL("/en/user/orders");
  await button(page, "account.logOut").click();
  await expect(page).toHaveURL(/login/);
  await expect(badge(page)).toHaveCount(0);
  await page.goBack();
  await expect(page).toHaveURL("/en/login?returnTo=%2Fuser%2Forders");
  await page.goBack();
  await expect(page).toHaveURL("/en/login");
  await page.goBack();
  await expect(page).toHaveURL(TOTE.path);
  await page.getByRole("link", { name: "Cart", exact: true }).click();
  await expect(miniCart(page)).toContainText("Your cart is empty");

  await addToCart(page, CANDLE);
  await open(page, "/en/user/orders");
  await logIn(page, account);
  await expect(page).toHaveURL("/en/user/orders");
  await expect(badge(page)).toHaveText("2");
});

test("a login shows the cart when its merge has capped a line", async ({ page, context, shop }) => {
  await importCsv(shop, "sku,name,price,qty,url_key\nPEG,Peg,1,5000,peg\n");
  const account = await register(page);
  await expect(async () =>
    expect((await page.request.get("/en/peg.html")).ok()).toBe(true),
  ).toPass();
  await addToCart(page, { path: "/en/peg.html", quantity: 600 });
  await context.clearCookies();
  await addToCart(page, { path: "/en/peg.html", quantity: 500 });
  await open(page, "/en/login?returnTo=/checkout");
  await logIn(page, account);
  await expect(page).toHaveURL("/en/cart");
  await expect(page.locator(".summary")).toContainText("only 999 of the 1,100 Peg");
  await applyCoupon(page, "welcome10");
  await expect(page.locator(".summary .notice--warning")).toHaveCount(0);
});

test("a login does not send the shopper off the site", async ({ page }) => {
  await open(page, "/en/register?returnTo=//example.com/");
  await register(page);
  await expect(page).toHaveURL("/en/user");
});

test("a wish keeps its options, and outlasts the login that it needs", async ({ page }) => {
  const large = "/en/stoneware-mug.html?color=Ink&size=Large";
  await open(page, large);
  await button(page, "wishlist.add").click();
  await link(page, "Create an account").click();
  await expect(title(page)).toHaveText("Create an account");
  await register(page);
  await expect(page).toHaveURL(large);
  await expect(button(page, "wishlist.saved")).toBeVisible();
  const press = (id) =>
    Promise.all([
      page.waitForResponse((response) => response.request().method() === "POST"),
      button(page, id).click(),
    ]);
  await page.locator(".option").getByRole("link", { name: "Sage", exact: true }).click();
  await press("wishlist.add");

  await open(page, "/en/user/wishlist");
  await expect(page.locator(".wishlist__options")).toHaveText([/Sage.*Large/, /Ink.*Large/]);
  await page.getByRole("button", { name: /^Remove.*Sage/ }).click();
  await expect(page.locator(".wishlist__options")).toHaveText([/Ink.*Large/]);
  await link(page, "Stoneware Mug").click();
  await expect(page).toHaveURL(large);
  await press("wishlist.saved");
  await open(page, "/en/user/wishlist");
  await expect(page.getByText("Your wishlist is empty")).toBeVisible();
});

test("a change of language says where the cart is", async ({ page }) => {
  await addToCart(page, TOTE);
  await page.keyboard.press("Escape");
  await page.locator(".shop-switcher summary").click();
  await expect(page.locator(".shop-switcher")).toContainText("Yours will wait for you in this one");
  await page.getByRole("link", { name: /^français/i }).click();
  await expect(page.getByText(/1 article dans la boutique en anglais/)).toBeVisible();
  await page.locator(".cart-button").click();
  await miniCart(page).getByRole("link", { name: "Voir ce panier" }).click();
  await expect(link(page, "Market Tote")).toBeVisible();
});

test("a form that is over its limit says so, and keeps what was typed", async ({
  page,
  consoleErrors,
}) => {
  consoleErrors.allow(/status of 429/);
  const post = () =>
    page.request.post("/en/forgot-password", {
      form: { intent: "requestReset", email: newAccount().email },
      maxRedirects: 0,
    });
  await expect.poll(async () => (await post()).status(), { intervals: [0] }).toBe(429);
  await open(page, "/en/forgot-password");
  await field(page, "form.email").fill("late@example.com");
  await button(page, "account.forgot.submit").click();
  await expect(page.getByRole("alert")).toHaveText(/Too many attempts/);
  await expect(field(page, "form.email")).toHaveValue("late@example.com");
});

test.describe("with no script", () => {
  test.use({ javaScriptEnabled: false });

  test("a password is reset, once, by a link that leads on to where the shopper was going", async ({
    page,
    shop,
    consoleErrors,
  }) => {
    consoleErrors.allow(REFUSED);
    const account = await register(page);
    await logOut(page);
    await open(page, "/en/user/addresses");
    await link(page, "Forgot your password?").click();
    await field(page, "form.email").fill(account.email);
    await button(page, "account.forgot.submit").click();
    await expect(page.getByRole("status").last()).toHaveText(/a link is on its way/);
    await link(page, "Back to log in").click();
    await link(page, "Create an account").click();
    await expect(page).toHaveURL("/en/register?returnTo=%2Fuser%2Faddresses");

    const address = await mailTo(shop, account.email, /http\S+reset-password\S+/);
    const reset = async (password: string) => {
      await open(page, address);
      await field(page, "account.newPassword").fill(password);
      await button(page, "account.reset.submit").click();
    };
    await reset("short");
    await expect(field(page, "account.newPassword")).toHaveAccessibleDescription(/or more/);
    await reset("a new password");
    await expect(page).toHaveURL("/en/user/addresses");
    await logOut(page);
    await open(page, address);
    await expect(title(page)).toHaveText("This link no longer works");
    await expect(field(page, "account.newPassword")).toHaveCount(0);

    await tryToLogIn(page, account);
    await expect(page.getByRole("alert")).toHaveText(/is wrong/);
    expect(await page.content()).not.toContain(account.password);
    await logIn(page, { ...account, password: "a new password" });
  });
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with a script" : "with no script", () => {
    test.use({ javaScriptEnabled });

    test("a form left open undoes no newer edit", async ({ page, context, consoleErrors }) => {
      consoleErrors.allow(REFUSED);
      const other = await context.newPage();
      const save = async (tab, fields) => {
        await fillAddress(tab, fields);
        await button(tab, "form.save").click();
      };
      await register(page);
      await open(other, "/en/user");
      await save(other, { firstName: "Newer" });
      await expect(other.locator(".account__name")).toContainText("Newer Buyer");
      await save(page, { lastName: "Renamed" });
      await expect(page.locator(".account__name")).toContainText("Newer Renamed");
      await save(page, { lastName: "Buyer" });
      await expect(page.locator(".account__name")).toContainText("Newer Buyer");

      await open(page, "/en/user/addresses/new");
      await save(page, AMERICAN);
      await link(page, /^Edit/).click();
      await expect(title(page)).toHaveText(/^Edit/);
      await open(other, page.url());
      await save(other, { line1: "2 Newer Street", region: "Ohio" });
      await expect(other.locator(".address-cards")).toContainText("2 Newer Street");
      await save(page, { phone: "1" });
      await expect(field(page, "address.phone")).toHaveAttribute("aria-invalid");
      await save(page, { phone: "512 555 0199" });
      await expect(page.locator(".address-cards")).toHaveText(/2 Newer Street.*(Ohio|OH).*0199/s);
    });

    test("an address outlasts the end of its login, for its owner alone", async ({
      page,
      context,
    }) => {
      const account = await register(page);
      await open(page, "/en/user/addresses/new");
      await fillAddress(page, AMERICAN);
      await context.request.post("/en/login", { form: { intent: "logOut" } });
      const reloads = requestsOf(page, /addresses\/new\.data/);
      await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
      await button(page, "form.save").click();
      await expect(page.getByText("your change was not saved")).toBeVisible();
      expect(reloads).toHaveLength(javaScriptEnabled ? 1 : 0);
      await logIn(page, account);
      await expect(page.getByText("This address is not saved yet")).toBeVisible();
      await button(page, "form.save").click();
      await expect(page.locator(".address-cards li")).toHaveText([/1 Sample Street.*Austin/s]);

      await open(page, "/en/user/addresses/new");
      await fillAddress(page, AMERICAN);
      await context.clearCookies();
      await button(page, "form.save").click();
      await link(page, "Create an account").click();
      await expect(title(page)).toHaveText("Create an account");
      await register(page);
      await expect(field(page, "address.line1")).toHaveValue("");
    });

    test("a customer keeps their details, then deletes them", async ({ page, consoleErrors }) => {
      consoleErrors.allow(REFUSED);
      const account = await register(page);
      await field(page, "address.lastName").fill("Renamed");
      await button(page, "form.save").click();
      await expect(page.locator(".account__name")).toContainText("Test Renamed");
      await field(page, "account.currentPassword").fill(account.password);
      await field(page, "account.newPassword").fill("a new password");
      await button(page, "account.changePassword").click();
      await expect(page.getByText("Your password has been changed.")).toBeVisible();
      await expect(field(page, "account.newPassword")).toHaveValue("");

      await link(page, "Addresses").click();
      await link(page, "Add an address").click();
      await fillAddress(page, FRENCH);
      await button(page, "form.save").click();
      await link(page, /^Edit/).click();
      await fillAddress(page, { city: "Albi" });
      await button(page, "form.save").click();
      await expect(page.locator(".address-cards li")).toHaveText([/31000 Albi.*Default/s]);
      await page.getByRole("button", { name: /^Delete/ }).click();
      await expect(page.getByText("No address yet")).toBeVisible();

      await open(page, TOTE.path);
      const added = page.waitForResponse((response) => response.request().method() === "POST");
      await button(page, "wishlist.add").click();
      await added;
      if (javaScriptEnabled) await open(page, "/en/user/wishlist");
      await page.getByRole("button", { name: "Remove Market Tote" }).click();
      await expect(page.getByText("Your wishlist is empty")).toBeVisible();

      await link(page, "Profile").click();
      await page.getByText("Delete my account").click();
      await field(page, "account.delete.password").fill(account.password);
      await button(page, "account.delete.submit").click();
      await expect(field(page, "account.delete.password")).toBeFocused();
      await field(page, "account.delete.password").fill("a new password");
      await button(page, "account.delete.submit").click();
      await expect(page.getByText("Your account has been deleted.")).toBeVisible();
      await tryToLogIn(page, { ...account, password: "a new password" });
      await expect(page.getByRole("alert")).toHaveText(/is wrong/);
    });
  });
}
