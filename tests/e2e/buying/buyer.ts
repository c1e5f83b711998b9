import { randomUUID } from "node:crypto";
import type { Page } from "@playwright/test";
import { expect } from "@playwright/test";
import en from "../../../extensions/theme/translations/en.json" with { type: "json" };
import fr from "../../../extensions/theme/translations/fr.json" with { type: "json" };

// What a shopper does, on any backend, with or without a script, in the language of the page.

type MessageId = keyof typeof en;

export const AMERICAN = {
  country: "US",
  firstName: "Test",
  lastName: "Buyer",
  line1: "1 Sample Street",
  postcode: "78701",
  city: "Austin",
  region: "Texas",
  phone: "512 555 0100",
};

export const FRENCH = {
  country: "FR",
  firstName: "Cliente",
  lastName: "d’Essai",
  line1: "1 rue de l’Exemple",
  postcode: "31000",
  city: "Toulouse",
  phone: "05 36 49 00 00",
};

export const newAccount = () => ({ email: `${randomUUID()}@example.com`, password: randomUUID() });

const shopOf = (page: Page) => (/^\/fr\b/.test(new URL(page.url()).pathname) ? "/fr" : "/en");

export const say = (page: Page, id: MessageId) => (shopOf(page) === "/fr" ? fr : en)[id];

export const button = (page: Page, id: MessageId) =>
  page.getByRole("button", { name: say(page, id), exact: true });

export const field = (page: Page, id: MessageId) =>
  page.getByLabel(new RegExp(`^${say(page, id)}\\s*(\\(|$)`)).filter({ visible: true });

export const badge = (page: Page) => page.locator(".cart-button__count");

export const miniCart = (page: Page) => page.getByRole("dialog", { name: say(page, "cart.title") });

export const total = (page: Page) => page.locator(".totals__total dd").last();

const hasScript = (page: Page) => page.evaluate(() => matchMedia("(scripting: enabled)").matches);

async function ready(page: Page) {
  await page.waitForLoadState();
  if (await hasScript(page))
    await page.locator("html[data-hydrated]").waitFor({ state: "attached" });
}

export async function open(page: Page, path: string) {
  const response = await page.goto(path);
  await ready(page);
  return response!;
}

/** No change to the cart, and no new total, is under way. */
export const saved = (page: Page) => expect(page.locator("[aria-busy=true]")).toHaveCount(0);

/** It ends in the mini-cart, or on the cart's page when there is no script. */
export async function addToCart(
  page: Page,
  { path, options = [], quantity }: { path: string; options?: string[]; quantity?: number },
) {
  await open(page, path);
  for (const name of options) {
    const value = page.locator(".option").getByRole("link", { name, exact: true });
    await value.click();
    await expect(value).toHaveAttribute("aria-current");
  }
  if (quantity) await field(page, "cart.quantityOf.plain").fill(String(quantity));
  await button(page, "cart.add").click();
  await expect(page.getByRole("heading", { name: say(page, "cart.title") })).toBeVisible();
  await saved(page);
}

export async function applyCoupon(page: Page, code: string) {
  if (!/\/(cart|checkout)$/.test(page.url())) await open(page, `${shopOf(page)}/cart`);
  await field(page, "cart.coupon").fill(code);
  await button(page, "cart.applyCoupon").click();
}

export async function fillAddress(page: Page, address: Record<string, string>) {
  for (const [part, value] of Object.entries(address)) {
    const control = field(page, `address.${part}` as MessageId).last();
    const isList = await control.evaluate((element) => element.tagName === "SELECT");
    await (isList ? control.selectOption(value) : control.fill(value));
  }
}

interface Checkout {
  email?: string;
  address?: Record<string, string>;
  /** The labels of the methods. */
  shipping?: string;
  payment?: string;
}

/** From the cart or the mini-cart, up to the last button. */
export async function fillCheckout(page: Page, { email, address, shipping, payment }: Checkout) {
  if (!page.url().includes("/checkout"))
    await page.getByRole("link", { name: say(page, "cart.checkOut") }).click();
  await expect(button(page, "checkout.place")).toBeVisible();
  await ready(page);
  const updateTotal = async () => {
    if (await hasScript(page)) return saved(page);
    await Promise.all([page.waitForEvent("load"), button(page, "checkout.update").click()]);
  };

  if (email) await field(page, "form.email").fill(email);
  if (address) {
    // First, since the other fields follow it.
    await fillAddress(page, { country: address.country! });
    await updateTotal();
    await fillAddress(page, address);
  }
  if (shipping) await page.getByRole("radio", { name: shipping }).check();
  await updateTotal();
  if (payment) await page.getByRole("radio", { name: payment }).check();
}

/** Returns the order's number. */
export async function placeOrder(page: Page) {
  await button(page, "checkout.place").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(say(page, "order.placed.title"));
  return (await page.locator(".order__heading strong").innerText()).split(" ").at(-1)!;
}

type Account = ReturnType<typeof newAccount>;

export async function register(page: Page, account: Account = newAccount(), shop = "/en") {
  if (!page.url().includes("/register")) await open(page, `${shop}/register`);
  await fillAddress(page, { firstName: "Test", lastName: "Buyer" });
  await field(page, "form.email").fill(account.email);
  await field(page, "form.password").fill(account.password);
  await button(page, "account.register.submit").click();
  await expect(page).not.toHaveURL(/\/register/);
  await ready(page);
  return account;
}

/** Only sends the form, which may be refused. */
export async function tryToLogIn(page: Page, { email, password }: Account, shop = "/en") {
  if (!page.url().includes("/login")) await open(page, `${shop}/login`);
  await field(page, "form.email").fill(email);
  await field(page, "form.password").fill(password);
  await button(page, "account.logIn").click();
}

export async function logIn(page: Page, account: Account, shop = "/en") {
  await tryToLogIn(page, account, shop);
  await expect(page).not.toHaveURL(/\/login/);
  await ready(page);
}

export async function logOut(page: Page) {
  await open(page, `${shopOf(page)}/user`);
  await button(page, "account.logOut").click();
  await expect(page.getByText(say(page, "account.done.loggedOut"))).toBeVisible();
}
