import type { Price, Product, ProductOption, ProductType } from "devanture/commerce";
import { z } from "zod";
import { idOf, label, listOf, MONEY, money, optionalText } from "../client/fields";
import type { StoreView } from "../store/store-view";
import { IMAGE, image } from "./images";

/** The theme has no way to put a bundle or a gift card together, so those are not shown. */
export const PRODUCT_TYPES = new Map<string, ProductType>([
  ["SimpleProduct", "SIMPLE"],
  ["VirtualProduct", "VIRTUAL"],
  ["DownloadableProduct", "VIRTUAL"],
  ["ConfigurableProduct", "CONFIGURABLE"],
  ["GroupedProduct", "GROUPED"],
]);

export const MINIMUM_PRICE = `minimum_price { final_price ${MONEY} regular_price ${MONEY} }`;

export const priceRange = z
  .object({
    minimum_price: z.object({ final_price: money, regular_price: money }),
    maximum_price: z.object({ final_price: money }).nullish(),
  })
  .transform(({ minimum_price: lowest, maximum_price: highest }): Price => ({
    final: lowest.final_price,
    regular: lowest.regular_price,
    from: !!highest && highest.final_price.amount > lowest.final_price.amount,
  }));

export const inStock = optionalText.transform((status) => status !== "OUT_OF_STOCK");

const optionValue = z.object({
  uid: z.string(),
  label,
  swatch_data: z.object({ value: optionalText }).nullish(),
});

const option = z.object({
  attribute_code: z.string(),
  label,
  position: z.number().nullish(),
  values: listOf(optionValue),
});

function toOption({ attribute_code, label, values }: z.output<typeof option>): ProductOption {
  return {
    code: attribute_code,
    label,
    values: values.map(({ uid, label, swatch_data }) => ({
      value: idOf(uid),
      label,
      // A swatch may also be a text or an image.
      swatch: swatch_data?.value?.match(/^#([\da-f]{3}){1,2}$/i)?.[0] ?? null,
    })),
  };
}

export const ADDRESS_FIELDS = "url_key url_suffix";

export const addressFields = z.object({ url_key: optionalText, url_suffix: optionalText });

export function productPath(
  view: Pick<StoreView, "pathOf">,
  { sku, url_key, url_suffix }: z.output<typeof addressFields> & { sku: string },
): string {
  if (!url_key) return `/product/${encodeURIComponent(sku)}`;
  return view.pathOf(url_key + (url_suffix ?? ""));
}

export const CARD = `
  __typename sku name ${ADDRESS_FIELDS} stock_status small_image ${IMAGE}
  price_range { ${MINIMUM_PRICE} maximum_price { final_price ${MONEY} } }
  ... on ConfigurableProduct {
    configurable_options { attribute_code label position values { uid label swatch_data { value } } }
  }`;

export const card = addressFields.extend({
  __typename: z.string(),
  sku: z.string(),
  name: label,
  stock_status: inStock,
  small_image: image,
  price_range: priceRange,
  configurable_options: listOf(option),
});

export function toProducts(
  view: Pick<StoreView, "pathOf">,
  cards: z.output<typeof card>[],
): Product[] {
  return cards.flatMap((item) => {
    const type = PRODUCT_TYPES.get(item.__typename);
    if (!type) return [];
    return {
      sku: item.sku,
      type,
      name: item.name,
      path: productPath(view, item),
      price: item.price_range,
      inStock: item.stock_status,
      image: item.small_image,
      options: item.configurable_options
        .toSorted((a, b) => (a.position ?? 0) - (b.position ?? 0))
        .map(toOption),
    };
  });
}
