import { writeFileSync } from "node:fs";
import path from "node:path";
import type { APIRequestContext, Page } from "@playwright/test";
import sharp from "sharp";
import { expect, testOn, visit, workerFolder } from "../../support/e2e";

export { button, expectAccessible } from "./admin-shop";

const PRODUCTS = `sku,product_type,name,price,qty,visibility,base_image,configurable_variations
MUG,,Blue mug,10,5,,front.png,
JUG,,Tall jug,30,5,,,
BOWL,,Wide bowl,20,5,,,
VASE,,Round vase,40,5,,,
LAMP,,Desk lamp,50,1,,,
TEE,configurable,Plain tee,,,,,"sku=TEE-S,size=S|sku=TEE-M,size=M"
TEE-S,,Plain tee S,25,2,Not Visible Individually,,
TEE-M,,Plain tee M,25,2,Not Visible Individually,,
`;

export const photo = (background: string) =>
  sharp({ create: { width: 80, height: 100, channels: 3, background } })
    .png()
    .toBuffer();

/** One small shop for the products, the import and the orders. Each test has a product of its own. */
export const test = testOn(async () => {
  const folder = workerFolder();
  const sheet = path.join(folder, "products.csv");
  writeFileSync(sheet, PRODUCTS);
  writeFileSync(path.join(folder, "front.png"), await photo("navy"));
  return { imports: [[sheet, "--media", folder]] };
});

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

export async function openProduct(page: Page, sku: string) {
  await visit(page, `/admin/products?q=${sku}`);
  await page.locator("tbody a").first().click();
  await expect(page.getByText(`SKU ${sku}`)).toBeVisible();
}

/** What a shopper's mutation answers. */
export async function mutate(shopper: APIRequestContext, query: string, variables = {}) {
  const response = await shopper.post("/en/graphql", { data: { query, variables } });
  const { data, errors } = await response.json();
  expect(errors).toBeUndefined();
  return Object.values(data)[0];
}

export const addToCart = (shopper: APIRequestContext, sku: string) =>
  mutate(shopper, `mutation { addToCart(items: [{ sku: "${sku}" }]) { errors { code } } }`);

/** Places an order for what is in the cart, to be paid by bank transfer. */
export async function checkOut(shopper: APIRequestContext, email: string) {
  const { totals, shippingMethod } = await mutate(
    shopper,
    `{ checkout(country: "US", region: "NY", postcode: "10001") {
      totals { total { amount } } shippingMethod { code }
    } }`,
  );
  const name = { firstName: "Test", lastName: "Buyer" };
  const place = {
    line1: "1 Main St",
    city: "New York",
    region: "NY",
    postcode: "10001",
    country: "US",
  };
  const input = {
    idempotencyKey: crypto.randomUUID(),
    expectedTotal: totals.total.amount,
    email,
    shippingAddress: { ...name, ...place },
    shippingMethod: shippingMethod.code,
    paymentMethod: "bank-transfer",
  };
  const { order, errors } = await mutate(
    shopper,
    "mutation ($input: PlaceOrderInput!) { placeOrder(input: $input) { order { id number } errors { message } } }",
    { input },
  );
  expect(errors).toEqual([]);
  return order;
}
