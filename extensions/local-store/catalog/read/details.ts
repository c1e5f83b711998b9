import { excerptOf } from "devanture/commerce";
import type { GroupMember, ProductAttribute, ProductDetails, Variant } from "devanture/commerce";
import { fromJson } from "../../database/json";
import type { ValuesRow } from "../../database/schema";
import { isShownAttribute } from "../labels/attributes";
import { withLineBreaks } from "../line-breaks";
import { linkedSkus, valuesIn } from "../stored/products";
import { pathOf } from "../url-keys";
import type { Entry } from "./entry";
import { childrenIn, type Child, type Family } from "./family";
import { imageOf, photosOf } from "./images";
import { mainImageOf, priceOf } from "./product";
import type { ShopData } from "./shop-data";

function variantOf(data: ShopData, { row, offer, selection }: Child): Variant {
  return {
    sku: row.sku,
    selection: [...selection].map(([code, value]) => ({ code, value })),
    price: priceOf(data, offer),
    inStock: offer.inStock,
    gallery: photosOf(row).map(imageOf),
  };
}

function memberOf(data: ShopData, { row, values, offer, defaultQuantity }: Child): GroupMember {
  return {
    sku: row.sku,
    name: values.name ?? row.sku,
    price: priceOf(data, offer),
    inStock: offer.inStock,
    image: photosOf(row).map(imageOf)[0] ?? null,
    defaultQuantity: Math.ceil(defaultQuantity),
  };
}

/** Magento exports every flag that is off, and "Sale: No" tells a shopper nothing. */
function attributesOf({ labels }: ShopData, entry: Entry, values: ValuesRow): ProductAttribute[] {
  return Object.entries(fromJson(values.attributes))
    .filter(
      ([code]) => isShownAttribute(code) && !entry.options.some((option) => option.code === code),
    )
    .filter(([code, given]) => labels.isDescribed(code) || given.join().toLowerCase() !== "no")
    .map(([code, given]) => ({
      code,
      label: labels.attribute(code),
      values: given.map((value) => labels.value(code, value).label),
    }));
}

/** A category comes before those above it, so that breadcrumbs go all the way down. */
function categoryIdsOf({ tree }: ShopData, { categoryIds }: Entry): string[] {
  const above = new Set(
    categoryIds.flatMap((id) => tree.get(id)?.trail.map((row) => row.parentId) ?? []),
  );
  return categoryIds.toSorted((a, b) => Number(above.has(a)) - Number(above.has(b))).map(String);
}

export function detailsOf(
  data: ShopData,
  shops: ShopData[],
  entry: Entry,
  family: Family,
): ProductDetails {
  const { product } = family;
  const values = valuesIn(product, data.views);
  const { description, shortDescription, metaTitle, metaDescription } = values;
  const children = childrenIn(family, data.views, data.minute).map((child) => ({
    ...child,
    offer: { ...child.offer, inStock: child.offer.inStock && product.row.inStock === 1 },
  }));
  const gallery = photosOf(product.row).map(imageOf);
  const related = new Set([...linkedSkus(product, "related"), ...linkedSkus(product, "upsell")]);
  related.delete(entry.sku);
  return {
    description: withLineBreaks(description),
    shortDescription: withLineBreaks(shortDescription),
    metaTitle,
    metaDescription: metaDescription || excerptOf(shortDescription || description || "") || null,
    gallery: gallery.length > 0 ? gallery : [mainImageOf(entry) ?? []].flat(),
    attributes: attributesOf(data, entry, values),
    variants: entry.type === "configurable" ? children.map((child) => variantOf(data, child)) : [],
    members: entry.type === "grouped" ? children.map((child) => memberOf(data, child)) : [],
    relatedSkus: [...related],
    categoryIds: categoryIdsOf(data, entry),
    alternates: shops.flatMap(({ shop, entries }) => {
      const there = entries.get(entry.sku);
      return there ? [{ shopId: shop.id, path: pathOf(there.urlKey) }] : [];
    }),
  };
}
