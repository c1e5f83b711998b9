import { photosOf } from "../../catalog/read/images";
import { DEFAULT_VIEW } from "../../catalog/store-views";
import type { StoredProduct } from "../../catalog/stored/products";
import type { PriceFormat } from "../../import/cells/price";
import { showPrice } from "../typed-values";

/** A shop may have its own value for each of these. */
export const SCOPED_FIELDS = [
  "name",
  "urlKey",
  "enabled",
  "price",
  "specialPrice",
  "specialFrom",
  "specialTo",
  "shortDescription",
  "description",
] as const;

export const SHARED_FIELDS = [
  "quantity",
  "inStock",
  "manageStock",
  "reservedQuantity",
  "minQuantity",
  "maxQuantity",
  "quantityStep",
  "photos",
] as const;

export type ScopedField = (typeof SCOPED_FIELDS)[number];
export type ProductField = ScopedField | (typeof SHARED_FIELDS)[number];

/** As a form holds them: blank when not set, "1" or "0" for a flag, and JSON for the photos. */
export type FieldTexts = Record<ProductField, string>;

/** Which values are edited: a shop's own through its store views, or with none, the defaults. */
export interface EditScope {
  views: string[];
  format: PriceFormat;
}

export function isScoped(field: ProductField): field is ScopedField {
  return SCOPED_FIELDS.some((scoped) => scoped === field);
}

/** The store view that holds a field's value for a shop, or that is to hold it. */
export function viewOf({ values }: StoredProduct, field: ScopedField, views: string[]): string {
  const holder = views.find((view) => (values.get(view)?.[field] ?? null) !== null);
  return holder ?? views[0] ?? DEFAULT_VIEW;
}

export function fieldTextsOf(product: StoredProduct, { views, format }: EditScope): FieldTexts {
  const { row, values } = product;
  const stored = (field: ScopedField): string | number | null =>
    values.get(viewOf(product, field, views))?.[field] ?? null;
  const text = (field: ScopedField): string => String(stored(field) ?? "");
  const price = (field: ScopedField): string => {
    const amount = stored(field);
    return showPrice(typeof amount === "number" ? amount : null, format);
  };
  return {
    name: text("name"),
    urlKey: text("urlKey"),
    enabled: text("enabled"),
    price: price("price"),
    specialPrice: price("specialPrice"),
    specialFrom: text("specialFrom"),
    specialTo: text("specialTo"),
    shortDescription: text("shortDescription"),
    description: text("description"),
    quantity: String(row.quantity ?? ""),
    reservedQuantity: String(row.reservedQuantity ?? ""),
    minQuantity: String(row.minQuantity ?? ""),
    maxQuantity: String(row.maxQuantity ?? ""),
    quantityStep: String(row.quantityStep ?? ""),
    inStock: String(row.inStock),
    manageStock: String(row.manageStock),
    photos: JSON.stringify(photosOf(row).map(({ path, label }) => ({ path, label }))),
  };
}
