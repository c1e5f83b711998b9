import type { Page } from "@playwright/test";
import { expect } from "../../support/e2e";
import { axeViolations, DESKTOP, link, PHONE, scrollsSideways } from "../shop/shopper";
import { addToCart, AMERICAN, button, fillCheckout, open, placeOrder, register } from "./buyer";
import { REFUSED, test, TOTE } from "./shop";

async function expectSound(page: Page) {
  expect(await axeViolations(page), page.url()).toEqual([]);
  await page.setViewportSize(PHONE);
  expect(await scrollsSideways(page), page.url()).toBe(false);
  await page.setViewportSize(DESKTOP);
}

async function expectSoundAndPrivate(page: Page, path: string) {
  const response = await open(page, path);
  expect(response.headers()["cache-control"], path).toContain("no-store");
  await expect(page.locator("meta[name=robots]")).toHaveAttribute("content", "noindex");
  await expectSound(page);
}

test("a guest's pages pass axe, fit a phone, and are private", async ({ page, consoleErrors }) => {
  consoleErrors.allow(REFUSED);
  await addToCart(page, TOTE);
  await expectSound(page);
  for (const path of ["login", "register", "forgot-password", "reset-password?token=x", "cart"])
    await expectSoundAndPrivate(page, `/en/${path}`);
  await expectSoundAndPrivate(page, "/en/checkout");
  await button(page, "checkout.place").click();
  await expect(page.locator("[aria-invalid]").first()).toBeFocused();
  await expectSound(page);
});

test("a customer's pages pass axe, fit a phone, and are private", async ({ page }) => {
  await register(page);
  await page.request.post("/en/user/wishlist", { form: { intent: "add", sku: "TOTE" } });
  await addToCart(page, TOTE);
  await fillCheckout(page, { address: AMERICAN });
  await placeOrder(page);
  await expectSoundAndPrivate(page, page.url());
  for (const path of ["", "/addresses", "/addresses/new", "/wishlist", "/orders"])
    await expectSoundAndPrivate(page, `/en/user${path}`);
  await link(page, /^Order /).click();
  await expect(page).toHaveURL(/orders\/./);
  await expectSound(page);
});

test("the sitemap lists none of them", async ({ request }) => {
  const index = await (await request.get("/sitemap.xml")).text();
  const files = [...index.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url!);
  const texts = await Promise.all(files.map(async (url) => (await request.get(url)).text()));
  expect(texts.join()).toContain(TOTE.path);
  expect(texts.join()).not.toMatch(/\/(cart|checkout|login|register|user|\w+-password)[/<]/);
});
