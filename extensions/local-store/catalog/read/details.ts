import { excerptOf, quantityRuleOf, type QuantityRule } from "devanture/commerce";
import type { GroupMember, ProductAttribute, ProductDetails, Variant } from "devanture/commerce";
import { fromJson } from "../../database/json";
import type { ProductRow, ValuesRow } from "../../database/schema";
import { isShownAttribute } from "../labels/attributes";
import { descriptionHtml } from "../description";
import { linkedSkus, valuesIn } from "../stored/products";
import { pathOf } from "../url-keys";
import type { Entry } from "./entry";
import { childrenIn, type Child, type Family } from "./family";
import { imageOf, photosOf } from "./images";
import { mainImageOf, priceOf } from "./product";
import { ruleOf, sellableQuantity } from "./quantity-rule";
import type { ShopData } from "./shop-data";

type RuledChild = Child & { quantityRule: QuantityRule | null };

function variantOf(data: ShopData, { row, offer, selection, quantityRule }: RuledChild): Variant {
  return {
    sku: row.sku,
    selection: [...selection].map(([code, value]) => ({ code, value })),
    price: priceOf(data, offer),
    inStock: offer.inStock,
    quantityRule,
    gallery: photosOf(row).map(imageOf),
  };
}

/** The nearest that a cart would take. 0 leaves the member out. */
function startingQuantity({ defaultQuantity, quantityRule }: RuledChild): number {
  if (!quantityRule || defaultQuantity === 0) return Math.ceil(defaultQuantity);
  const { min, max, step } = quantityRule;
  return min > max ? 0 : Math.min(Math.max(Math.ceil(defaultQuantity / step) * step, min), max);
}

function memberOf(data: ShopData, child: RuledChild): GroupMember {
  const { row, values, offer, quantityRule } = child;
  return {
    sku: row.sku,
    name: values.name ?? row.sku,
    price: priceOf(data, offer),
    inStock: offer.inStock,
    image: photosOf(row).map(imageOf)[0] ?? null,
    defaultQuantity: startingQuantity(child),
    quantityRule,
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

/** A parent is never in a cart, so only what it hands down to its variants counts. */
function pageRuleOf(row: ProductRow): QuantityRule | null {
  if (row.type === "grouped") return null;
  return row.type === "configurable" ? quantityRuleOf({ step: row.quantityStep }) : ruleOf(row);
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
  const children = childrenIn(family, data.views, data.minute).map((child) => {
    const quantityRule = ruleOf(child.row, product.row);
    const isEnough = sellableQuantity(quantityRule, child.offer.quantity) > 0;
    const inStock = child.offer.inStock && isEnough && product.row.inStock === 1;
    return { ...child, quantityRule, offer: { ...child.offer, inStock } };
  });
  const gallery = photosOf(product.row).map(imageOf);
  const related = new Set([...linkedSkus(product, "related"), ...linkedSkus(product, "upsell")]);
  related.delete(entry.sku);
  return {
    description: descriptionHtml(description),
    shortDescription: descriptionHtml(shortDescription),
    metaTitle,
    metaDescription:
      metaDescription || excerptOf(descriptionHtml(shortDescription || description) ?? "") || null,
    gallery: gallery.length > 0 ? gallery : [mainImageOf(entry) ?? []].flat(),
    attributes: attributesOf(data, entry, values),
    quantityRule: pageRuleOf(product.row),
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
