import { describe, expect, test } from "vitest";
import { cartFields, toCart } from "../../../extensions/magento2/cart/cart-fields";
import { aggregations } from "../../../extensions/magento2/catalog/aggregations";
import { card, toProducts } from "../../../extensions/magento2/catalog/card";
import { CATEGORIES, toCategories } from "../../../extensions/magento2/catalog/categories";
import { PRODUCT_DETAILS, toDetails } from "../../../extensions/magento2/catalog/details";
import { ROUTE, toRoute } from "../../../extensions/magento2/catalog/routes";
import { COUNTRIES } from "../../../extensions/magento2/checkout/countries";
import { isInternal, reportedError } from "../../../extensions/magento2/client/errors";
import { CMS_BLOCKS, CMS_PAGE } from "../../../extensions/magento2/content/content";
import { rewriterFor } from "../../../extensions/magento2/content/links";
import { STORE_CONFIG } from "../../../extensions/magento2/store/store-config";
import { lacksSharedData } from "../../support/requirements";
import { recorded, recordedData, venia } from "./recordings";

const view = {
  shop: { url: "http://shop.test/en" },
  pathOf: (url) => `/${url.replace(/\/$/, "")}`,
};
const usd = (amount) => ({ amount, currency: "USD" });

describe.skipIf(lacksSharedData())("on responses that a real Magento gave", () => {
  test("reads cards, with the original of each photo", () => {
    const { items } = recordedData(
      "productdetails-returns-product-details-without-filters",
    ).products;
    const products = toProducts(
      view,
      items.map((item) => card.parse(item)),
    );
    expect(products).toHaveLength(10);
    expect(products[0]).toMatchObject({
      sku: "WSH12",
      type: "CONFIGURABLE",
      inStock: true,
      image: { src: "/media/catalog/product/w/s/wsh12-green_main_1.jpg" },
    });
    const [size, color] = products[0].options;
    expect(size.values[0]).toEqual({ value: "171", label: "28", swatch: null });
    expect(color.values[0]).toEqual({ value: "53", label: "Green", swatch: "#53a828" });
  });

  test("reads a range of prices as starting from its lowest", () => {
    const [item] = recordedData("products-returns-filtered-products").products.items;
    expect(card.parse(item).price_range).toEqual({
      final: usd(2000),
      regular: usd(2000),
      from: true,
    });
  });

  test("reads a product's variants and gallery", () => {
    const { items } = PRODUCT_DETAILS.data.parse(
      recordedData("productdetails-returns-filtered-product-details"),
    );
    const details = toDetails(items[0], []);
    expect(details.variants[0]).toMatchObject({
      sku: "WSH12-28-Green",
      selection: [
        { code: "color", value: "53" },
        { code: "size", value: "171" },
      ],
      price: { final: { amount: 1860, currency: "EUR" } },
    });
    expect(details.gallery.map(({ src }) => src.split("/").at(-1)).slice(0, 2)).toEqual([
      "wsh12-green_main_1.jpg",
      "wsh12-green_alt1_1.jpg",
    ]);
    expect(details.shortDescription).toBeNull();
    expect(details.metaDescription).toMatch(/^A great short with/);
  });

  test("reads facets, with their entities decoded and a word for yes", () => {
    const facets = aggregations.parse(
      recordedData("products-returns-products-without-filters").products.aggregations,
    );
    const optionsOf = (wanted) => facets.find(({ code }) => code === wanted)?.options;
    expect(optionsOf("material")).toContainEqual({
      value: "142",
      label: "Cocona® performance fabric",
      count: 27,
    });
    expect(optionsOf("sale")).toEqual([{ value: "1", label: "Sale", count: 36 }]);
    expect([optionsOf("price"), optionsOf("category_id")]).toEqual([undefined, undefined]);
  });

  test("reads the category tree, parents first", () => {
    const [root] = CATEGORIES.data.parse(
      recordedData("categorylist-should-return-list-of-all-categories"),
    );
    expect(toCategories(view, root.children).slice(0, 4)).toMatchObject([
      { id: "38", name: "What's New", inMenu: false },
      { id: "20", parentId: null, path: "/women.html", productCount: 76, inMenu: true },
      { id: "21", parentId: "20" },
      { id: "23", parentId: "21", path: "/women/tops-women/jackets-women.html" },
    ]);
  });

  test("reads routes", () => {
    const routeOf = (path, data) => toRoute(view, path, ROUTE.data.parse(data));
    const pant = recordedData("route-should-resolve-route-based-on-the-url-path");
    expect(routeOf("/aether-gym-pant.html", pant)).toEqual({ type: "product", sku: "MP11" });
    expect(routeOf("/venia-tops.html", venia("default/topsRoute"))).toEqual({
      type: "category",
      id: "8",
    });
    expect(routeOf("/home", venia("homeRoute"))).toEqual({ type: "page", identifier: "home" });
  });

  test("reads content, and makes its links the shop's", () => {
    const [storeConfig] = recordedData(
      "availablestores-should-fetch-list-of-available-stores",
    ).availableStores;
    const rewrite = rewriterFor(STORE_CONFIG.data.parse({ storeConfig }), view);
    const [footer] = CMS_BLOCKS.data.parse(
      recordedData("cmsblocks-should-fetch-cms-blocks-by-identifiers"),
    );
    expect(rewrite(footer.content)).toContain('<a href="http://shop.test/about-us">');
    expect(CMS_PAGE.data.parse(recordedData("cmspage-should-fetch-cms-page"))).toMatchObject({
      content: null,
      content_heading: "Home Page",
      meta_title: null,
    });
  });

  test("reads a cart with a coupon and a shipping method", () => {
    const exchange = recorded("applycoupontocart-should-apply-coupon-to-cart").find(
      ({ response }) => response.data.applyCouponToCart,
    );
    const { cart } = exchange.response.data.applyCouponToCart;
    // The recording selects no unit prices, and a method's `amount` in the place of its two prices.
    for (const { prices, quantity } of cart.items) {
      prices.price = { ...prices.row_total, value: prices.row_total.value / quantity };
      prices.price_including_tax = prices.price;
    }
    const method = cart.shipping_addresses[0].selected_shipping_method;
    Object.assign(method, { price_excl_tax: method.amount, price_incl_tax: method.amount });

    const { lines, totals, coupon } = toCart(
      { ...view, includesTax: false },
      cartFields.parse(cart),
    );
    expect(lines[0]).toMatchObject({
      sku: "MP04-34-Green",
      name: "Supernova Sport Pant",
      options: [
        { label: "Color", value: "Green" },
        { label: "Size", value: "34" },
      ],
      total: usd(4500),
    });
    expect(coupon.code).toBe(cart.applied_coupons[0].code);
    expect(totals).toMatchObject({ subtotal: usd(14_300), shipping: usd(1500) });
    expect(totals.discount.amount).toBe(Math.round(cart.prices.discounts[0].amount.value * 100));
  });

  test("reads countries, and a refusal as no outage", () => {
    expect(
      COUNTRIES.data.parse(recordedData("countries-should-fetch-countries-list")).length,
    ).toBeGreaterThan(200);
    const [error] = recorded("applycoupontocart-should-return-error-if-the-coupon-is-invalid").at(
      -1,
    ).response.errors;
    expect(reportedError.parse(error).category).toBe("graphql-no-such-entity");
    expect(isInternal(reportedError.parse(error))).toBe(false);
  });
});
