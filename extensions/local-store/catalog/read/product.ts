import type { Money, Price, Product, ProductImage, ProductType } from "devanture/commerce";
import type { RecordType } from "../records";
import { pathOf } from "../url-keys";
import type { Entry } from "./entry";
import { imageOf } from "./images";
import type { Offer } from "./offer";
import type { ShopData } from "./shop-data";

const TYPES: Record<RecordType, ProductType> = {
  simple: "SIMPLE",
  virtual: "VIRTUAL",
  configurable: "CONFIGURABLE",
  grouped: "GROUPED",
};

export function priceOf(
  { shop, convert }: ShopData,
  offer: Pick<Offer, "final" | "regular" | "from" | "taxClass">,
): Price {
  const { final, regular, from, taxClass } = offer;
  const money = (amount: number): Money => ({
    amount: convert(amount, taxClass),
    currency: shop.currency,
  });
  return { final: money(final), regular: money(regular), from };
}

export function mainImageOf({ imagePath, imageLabel }: Entry): ProductImage | null {
  return imagePath === null ? null : imageOf({ path: imagePath, label: imageLabel });
}

export function productOf(data: ShopData, entry: Entry): Product {
  const { labels } = data;
  return {
    sku: entry.sku,
    type: TYPES[entry.type],
    name: entry.name,
    path: pathOf(entry.urlKey),
    price: priceOf(data, entry),
    inStock: entry.inStock,
    image: mainImageOf(entry),
    options: entry.options.map(({ code, label, values }) => ({
      code,
      label: labels.attribute(code, label),
      values: labels.sorted(
        code,
        values.map(({ value }) => labels.value(code, value)),
      ),
    })),
  };
}
