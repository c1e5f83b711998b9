import { offerFor } from "theme/modules/Product/offer";
import { readSelection } from "theme/modules/Product/selection";
import { expect, test } from "vitest";

function price(amount: number, from = false) {
  const money = { amount, currency: "USD" };
  return { final: money, regular: money, from };
}

const photos = (...names: string[]) => names.map((src) => ({ src, label: null }));

const option = (code: string, ...values: string[]) => ({
  code,
  label: code,
  values: values.map((value) => ({ value, label: value, swatch: null })),
});

const variant = (color: string, size: string, amount: number, inStock = true) => ({
  sku: `${color}-${size}`,
  selection: [
    { code: "color", value: color },
    { code: "size", value: size },
  ],
  price: price(amount),
  inStock,
  gallery: photos(color),
});

const product = {
  price: price(1000, true),
  inStock: true,
  gallery: photos("red", "detail"),
  options: [option("color", "red", "blue", "green"), option("size", "S", "L")],
  variants: [
    variant("red", "S", 1000),
    variant("red", "L", 1500),
    variant("blue", "S", 1100, false),
    variant("blue", "L", 1600),
    variant("green", "S", 1200),
  ],
};

const offer = (query: string) =>
  offerFor(product, readSelection(product.options, new URLSearchParams(query)));

test("shows the product itself when the URL names nothing that it has", () => {
  expect(offer("color=plaid&fit=slim")).toEqual({
    variant: null,
    price: product.price,
    availability: "inStock",
    gallery: product.gallery,
  });
});

test("shows the variant once every option is chosen", () => {
  expect(offer("color=blue&size=S")).toMatchObject({
    variant: { sku: "blue-S" },
    price: price(1100),
    availability: "soldOut",
    gallery: photos("blue"),
  });
});

test("prices a partial choice from what can still be bought", () => {
  expect(offer("color=red").price).toEqual(price(1000, true));
  expect(offer("color=blue").price).toEqual(price(1600));
});

test("keeps the photos when the choice does not decide the look", () => {
  expect(offer("size=L").gallery).toEqual(product.gallery);
});

test("keeps the other photos when a variant only repeats the main one", () => {
  expect(offer("color=red&size=S").gallery).toEqual(product.gallery);
});

test("says that a combination does not exist, and still shows its colour", () => {
  expect(offer("color=green&size=L")).toMatchObject({
    variant: null,
    availability: "unavailable",
    gallery: photos("green"),
  });
});

test("chooses an option that has a single value", () => {
  expect([...readSelection([option("size", "M")], new URLSearchParams())]).toEqual([["size", "M"]]);
});
