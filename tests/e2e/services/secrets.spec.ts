import { expect } from "../../support/e2e";
import { withRecorder } from "../../support/recorder";
import { AMERICAN, addToCart, button, fillCheckout, open } from "../buying/buyer";
import { ACCESS_TOKEN } from "./prismic-server";
import { PRISMIC_SECRET, test as onServices } from "./services";
import { SECRET_KEY, SIGNING_SECRET } from "./stripe-server";

const test = withRecorder(onServices);

test("no key of Prismic or Stripe is in any response", async ({ page, recorder }) => {
  for (const path of ["/en/welcome", "/en/journal/note-1"]) {
    await open(page, path);
    expect((await page.request.get(`${path}.data`)).status()).toBe(200);
  }
  await addToCart(page, { path: "/en/mug-1.html" });
  const email = "shopper@example.com";
  await fillCheckout(page, { email, address: AMERICAN, payment: "Card or wallet" });
  await button(page, "checkout.place").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(/^\d+ usd$/);

  expect(recorder.kinds()).toEqual(
    expect.arrayContaining(["page", "data", "action data", "script"]),
  );
  expect(recorder.leaksOf([ACCESS_TOKEN, PRISMIC_SECRET, SECRET_KEY, SIGNING_SECRET])).toEqual([]);
});
