import { readListingState, writeListingState } from "theme/modules/Listing/listingState";
import { expect, test } from "vitest";

const read = (query: string, currency = "USD") =>
  readListingState(new URLSearchParams(query), currency);

test("reads filters, prices, sort and page from the URL", () => {
  expect(
    read(
      "q=+mug+&color=Red&color=Blue&price_min=9.99&price_max=20&sort=price-desc&page=2&per_page=48",
    ),
  ).toEqual({
    text: "mug",
    filters: [{ code: "color", values: ["Red", "Blue"] }],
    minPrice: 999,
    maxPrice: 2000,
    sort: "PRICE_DESC",
    page: 2,
    pageSize: 48,
  });
});

test.each([
  "page=0",
  "page=-3",
  "page=1.5",
  "page=two",
  "sort=constructor",
  "per_page=7",
  "price_min=-5",
  "price_max=NaN",
  "price_max=1e99",
  `price_max=${"9".repeat(40)}`,
  "price_min=&price_max=&color=",
])("ignores %s", (query) => {
  expect(read(query)).toEqual(read(""));
});

test("keeps a huge page number within a GraphQL Int", () => {
  expect(read(`page=${"9".repeat(400)}`).page).toBeLessThan(2 ** 31);
});

test("takes a decimal comma, and bounds in the wrong order", () => {
  expect(read("price_min=30&price_max=12,5")).toMatchObject({ minPrice: 1250, maxPrice: 3000 });
});

test.each([
  ["25,5", 2550],
  ["25,", 2500],
  ["0,250", 25],
  ["1,250", 125_000],
  ["1,250.50", 125_050],
  ["1.250,50", 125_050],
  ["1.250.000", 125_000_000],
  ["1\u202f250,50", 125_050],
  ["1,2,3", null],
])("reads the price %s", (typed, amount) => {
  expect(read(`price_max=${typed}`).maxPrice).toBe(amount);
});

test("counts prices in the currency's own minor unit", () => {
  expect(read("price_min=1500", "JPY").minPrice).toBe(1500);
  expect(read("price_min=1.5", "KWD").minPrice).toBe(1500);
  expect(read("price_min=1,500", "KWD").minPrice).toBe(1500);
});

test("writes one URL for one listing, with no defaults in it", () => {
  const state = read("size=M&page=1&color=Red&sort=relevance&color=Blue&color=Red&price_min=0");
  expect(String(writeListingState(state, "USD"))).toBe("color=Blue&color=Red&size=M&price_min=0");
});
