import * as buyer from "../e2e/buying/buyer";
import { mailTo } from "../e2e/buying/shop";
import { link } from "../e2e/shop/shopper";
import { expect } from "../support/e2e";
import { lacksSharedData } from "../support/requirements";
import { test } from "./luma-shop";

const { addToCart, fillCheckout, placeOrder, total, AMERICAN } = buyer;
const HOODIE = { path: "/en/chaz-kangeroo-hoodie.html", options: ["Orange", "M"] };

test.skip(lacksSharedData(), "Luma's catalogue is not here.");

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with a script" : "with no script", () => {
    test.use({ javaScriptEnabled });

    test("a guest buys a variant, and gets a mail", async ({ page, shop }) => {
      const { email } = buyer.newAccount();
      await addToCart(page, { ...HOODIE, quantity: 2 });
      await fillCheckout(page, { email, address: AMERICAN, shipping: "Express" });
      // 104 for the hoodies and 15 for shipping, and 8% on both.
      await expect(total(page)).toHaveText("$128.52");
      const number = await placeOrder(page);
      await expect(page.locator(".line")).toHaveText(/Chaz Kangeroo Hoodie.*Orange.*2 × \$52\.00/);
      await expect(page.locator(".panel")).toHaveText(new RegExp(`\\$128\\.52.*${number}.*IBAN`));
      await mailTo(shop, email, /\$128\.52/);
      await link(page, "Continue shopping").click();
      await expect(page.getByRole("link", { name: "Cart", exact: true })).toBeVisible();
      await expect(page).toHaveURL(/\/en\/?$/);
    });

    test("a customer buys a variant, then again at the address that was saved", async ({
      page,
    }) => {
      await buyer.register(page);
      const numbers = [];
      for (const address of [AMERICAN, undefined]) {
        await addToCart(page, HOODIE);
        await fillCheckout(page, { address });
        numbers.unshift(`Order ${await placeOrder(page)}`);
        await expect(page.locator(".order__facts")).toContainText(AMERICAN.line1);
      }
      await buyer.open(page, "/en/user/orders");
      await expect(page.locator(".order-list a")).toHaveText(numbers);
    });

    test("a guest buys a variant in French, in euros with tax", async ({ page }) => {
      await addToCart(page, { ...HOODIE, path: "/fr/chaz-kangeroo-hoodie.html" });
      await fillCheckout(page, { email: buyer.newAccount().email, address: buyer.FRENCH });
      const shown = await total(page).innerText();
      expect(shown).toMatch(/^\d+,\d\d\s€$/);
      await placeOrder(page);
      await expect(total(page)).toHaveText(shown);
      await expect(page.locator(".totals")).toContainText(/Dont .*€ de taxes/);
      await expect(page.getByText("En attente de paiement")).toBeVisible();
    });
  });
}
