import { UnavailableError } from "devanture/core";
import { afterEach, expect, vi } from "vitest";
import { listing, openBackend } from "./backend";
import { asked, testOn } from "./with-magento";

const test = testOn("2.4.6");

const later = (seconds) => vi.spyOn(Date, "now").mockReturnValue(Date.now() + seconds * 1000);
const priceOf = async ({ Catalog }, sku) => (await Catalog.products([sku]))[0].price.final;

afterEach(() => vi.restoreAllMocks());

test("asks each shop's store view, in its currency, with a GET", async ({ backend, magento }) => {
  expect(await priceOf(backend.en, "MH01")).toEqual({ amount: 5200, currency: "USD" });
  expect(await priceOf(backend.fr, "MH01")).toEqual({ amount: 4836, currency: "EUR" });
  expect(magento.requests).toMatchObject([
    { method: "GET", headers: { store: "default", "content-currency": "USD" } },
    { method: "GET", headers: { store: "french", "content-currency": "EUR" } },
  ]);
});

test("fetches in one request the products that it lacks, however many ask", async ({
  backend,
  magento,
}) => {
  const { Catalog } = backend.en;
  await Promise.all([Catalog.products(["MP04", "MH01"]), Catalog.products(["MH01"])]);
  const found = await Catalog.products(["WSH12", "mh02", "MH01"]);
  expect(found.map(({ sku }) => sku)).toEqual(["WSH12", "MH02", "MH01"]);
  expect(magento.requests.map(({ variables }) => variables.skus)).toEqual([
    ["MH01", "MP04"],
    ["WSH12", "mh02"],
  ]);
});

test("posts a query that is too long for a URL", async ({ backend, magento }) => {
  const { total } = await backend.en.Catalog.list(
    listing({ search: `hoodie ${"é".repeat(2000)}` }),
  );
  expect(total).toBeGreaterThan(0);
  expect(magento.requests.map(({ method }) => method)).toEqual(["POST", "POST"]);
});

test("keeps an answer until it is old, or its shop's product is cleared", async ({
  backend,
  magento,
}) => {
  const { en, fr, Cache } = backend;
  const prices = async () => [
    (await priceOf(en, "BOTTLE")).amount,
    (await priceOf(fr, "BOTTLE")).amount,
  ];
  await prices();
  magento.product("BOTTLE").price = 10;
  await Cache.invalidate([{ key: "product", id: "MH01" }, { key: "page" }]);
  expect(await prices()).toEqual([700, 651]);
  await Cache.invalidate([{ scope: "en", key: "product", id: "BOTTLE" }]);
  expect(await prices()).toEqual([1000, 651]);
  later(61);
  expect(await prices()).toEqual([1000, 930]);
});

test("does not keep an answer that was on its way during a change", async ({
  backend,
  magento,
}) => {
  const early = priceOf(backend.en, "BOTTLE");
  await backend.Cache.invalidate([{}]);
  await early;
  await priceOf(backend.en, "BOTTLE");
  expect(magento.requests).toHaveLength(2);
});

test.for([
  ["outage", 3, /could not be reached/],
  ["maintenance", 3, /503 with text\/html/],
  ["maintenance with a 200", 1, /200 with text\/html/],
  ["redirect", 1, /redirect to \/setup\//],
  ["internal error", 1, /Products .* failed: Internal server error/],
])(
  "is unavailable for: %s, after %i attempts",
  async ([fault, attempts, why], { backend, magento }) => {
    magento.fail(fault);
    const error = await priceOf(backend.en, "MH01").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UnavailableError);
    expect(error.cause.message).toMatch(why);
    expect(magento.requests).toHaveLength(attempts);

    magento.recover();
    expect(await priceOf(backend.en, "MH01")).toMatchObject({ amount: 5200 });
  },
);

test("gives up on a Magento that does not answer", async ({ magento }) => {
  magento.fail("silence");
  const { en } = openBackend(magento.url, { timeout: 50 });
  await expect(priceOf(en, "MH01")).rejects.toMatchObject({
    cause: { message: "It gave no answer in 50 ms." },
  });
});

test("tries a read again, and never a write", async ({ backend: { en }, magento }) => {
  const cart = { id: await en.Cart.open(null), token: null };
  magento.fail("lost answer", { only: "AddToCart", times: 1 });
  await expect(en.Cart.add(cart, [{ sku: "BOTTLE", parent: null, quantity: 1 }])).rejects.toThrow(
    UnavailableError,
  );
  magento.fail("outage", { times: 2 });
  expect((await en.Cart.read(cart)).lines).toMatchObject([{ quantity: 1 }]);
  expect(asked(magento, "AddToCart")).toHaveLength(1);
  expect(asked(magento, "Cart").map(({ method }) => method)).toEqual(["POST", "POST", "POST"]);
});

test("serves its last answer through an outage, without asking each time", async ({
  backend,
  magento,
}) => {
  await priceOf(backend.en, "MH01");
  magento.fail("maintenance with a 200");
  later(3600);
  expect(await priceOf(backend.en, "MH01")).toMatchObject({ amount: 5200 });
  expect(await priceOf(backend.en, "MH01")).toMatchObject({ amount: 5200 });
  expect(magento.requests).toHaveLength(2);
});

test("names a store view that Magento lacks", async ({ magento }) => {
  const shops = [{ id: "en", url: "http://shop.test", currency: "USD", magentoStoreCode: "uk" }];
  await expect(priceOf(openBackend(magento.url, { shops }).en, "MH01")).rejects.toThrow(
    'Magento refused Products (store view "uk", USD): Requested store is not found',
  );
});

test("finds a view for a shop that names none: by its id, its locale, or the default", async ({
  magento,
}) => {
  const viewFor = async (id, locale) => {
    const shops = [{ id, locale, url: "http://shop.test", currency: "USD", magentoStoreCode: id }];
    const { en: shop } = openBackend(magento.url, { shops });
    magento.fail("maintenance with a 200", { times: 1 });
    await expect(priceOf(shop, "MH01")).rejects.toThrow(UnavailableError);
    await priceOf(shop, "MH01");
    return magento.requests.at(-1).headers.store;
  };
  expect(await viewFor("french", "en-US")).toBe("french");
  expect(await viewFor("fr", "fr-FR")).toBe("french");
  expect(await viewFor("de", "de-DE")).toBe("default");
});
