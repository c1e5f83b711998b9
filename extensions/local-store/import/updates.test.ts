import { expect, test } from "vitest";
import { describe } from "./report/summary";
import { openWorkshop } from "./testing/workshop";

const CATALOGUE = `sku,product_type,name,price,special_price,special_price_to_date,is_in_stock,configurable_variations
TEE,configurable,Tee,20,,,,"sku=TEE-S,size=S"
TEE-S,,Small tee,20,,,,
MUG,,Mug,10,8,2020-01-31,0,
`;

async function warningsOf(update) {
  const shop = await openWorkshop();
  await shop.import(CATALOGUE);
  const { committed, warnings } = await shop.import(update);
  expect(committed).toBe(true);
  return warnings.map(describe);
}

test.each([
  ["sku,price\nTEE,15", /row 2, column price: "TEE" sells at the prices of its variants.*"TEE-S"/],
  ["sku,sale price\nTEE,15", /column sale price: "TEE" sells at the prices of its variants/],
  ["sku,special_price\nTEE-S,25", /"TEE-S" has a special price that isn't below its price/],
  ["sku,special_price\nMUG,7", /"MUG" keeps the end date of its last special price, 2020-01-31/],
  ["sku,stock\nMUG,12", /column stock: "MUG" is still marked as sold out/],
  ["sku,store_view_code,additional_image_labels\nMUG,fr,Dos", /labels is the same in all shops/],
])("warns that shoppers won't see the update %j", async (update, warning) => {
  expect(await warningsOf(update)).toEqual([expect.stringMatching(warning)]);
});

test.each([
  CATALOGUE,
  "sku,price\nTEE,15\nTEE-S,15",
  "sku,special_price,special_price_to_date\nMUG,7,2999-01-01",
  "sku,stock,in stock\nMUG,12,yes",
])("has nothing to say of the update %j", async (update) => {
  expect(await warningsOf(update)).toEqual([]);
});

test("tells an unknown SKU from a product that would lose its name", async () => {
  const shop = await openWorkshop();
  await shop.import(CATALOGUE);
  expect(await shop.errorsOf("sku,name,price\nmug,,9\nMUG,__EMPTY__VALUE__,9")).toEqual([
    expect.stringMatching(/"mug" has no name, and is not in the shop yet.*case counts/),
    expect.stringContaining('"MUG" would be left with no name.'),
  ]);
});
