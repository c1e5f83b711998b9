import { batches } from "../database/batches";
import { fromJson } from "../database/json";
import type { Database, ValuesRow } from "../database/schema";
import { openSnapshot } from "../database/snapshot";
import type { ProductRecord, ScopedValues, StoredRecord } from "./records";
import { DEFAULT_VIEW } from "./store-views";
import { categoryTree, loadCategories } from "./stored/category-tree";
import { linkedSkus, linksOf, loadProducts, valuesIn, type StoredProduct } from "./stored/products";

type UnnumberedRecord = Omit<ProductRecord, "row">;

/** From the top of the tree down to the category of that id. */
type NamesOf = (id: number) => string[];

function scopedValues(values: ValuesRow): Required<ScopedValues> {
  return {
    name: values.name,
    description: values.description,
    shortDescription: values.shortDescription,
    metaTitle: values.metaTitle,
    metaDescription: values.metaDescription,
    urlKey: values.urlKey,
    enabled: values.enabled === null ? null : values.enabled === 1,
    visibility: values.visibility,
    price: values.price,
    specialPrice: values.specialPrice,
    specialFrom: values.specialFrom,
    specialTo: values.specialTo,
    attributes: fromJson(values.attributes),
  };
}

function defaultRecord(product: StoredProduct, namesOf: NamesOf): Required<UnnumberedRecord> {
  const { row } = product;
  return {
    sku: row.sku,
    storeView: null,
    type: row.type,
    ...scopedValues(valuesIn(product, [])),
    categories: fromJson(row.categoryIds)
      .map(namesOf)
      .filter((names) => names.length > 0),
    mainImage: fromJson(row.mainImage),
    additionalImages: fromJson(row.additionalImages),
    quantity: row.quantity,
    inStock: row.inStock === 1,
    manageStock: row.manageStock === 1,
    reservedQuantity: row.reservedQuantity,
    minQuantity: row.minQuantity,
    maxQuantity: row.maxQuantity,
    quantityStep: row.quantityStep,
    weight: row.weight,
    taxClass: row.taxClass,
    relatedSkus: linkedSkus(product, "related"),
    upsellSkus: linkedSkus(product, "upsell"),
    crossSellSkus: linkedSkus(product, "crossSell"),
    variants: linksOf(product, "variant").map(({ targetSku, selection }) => ({
      sku: targetSku,
      selection: selection ? fromJson(selection) : {},
    })),
    optionLabels: fromJson(row.optionLabels),
    members: linksOf(product, "member").map(({ targetSku, quantity }) => ({
      sku: targetSku,
      quantity: quantity ?? 0,
    })),
  };
}

const NO_VALUES: Required<ScopedValues> = {
  name: null,
  description: null,
  shortDescription: null,
  metaTitle: null,
  metaDescription: null,
  urlKey: null,
  enabled: null,
  visibility: null,
  price: null,
  specialPrice: null,
  specialFrom: null,
  specialTo: null,
  attributes: {},
};

/** A product's default record, or its own values in a store view. Its `row` is 0. */
export function recordOf(product: StoredProduct, view: string, namesOf: NamesOf): StoredRecord {
  const { sku, createdAt, revision } = product.row;
  const stamps = { row: 0, createdAt, revision };
  if (view === DEFAULT_VIEW) return { ...defaultRecord(product, namesOf), ...stamps };
  const own = product.values.get(view);
  return { sku, storeView: view, ...(own ? scopedValues(own) : NO_VALUES), ...stamps };
}

/** In the merchant's order, and all from one moment even if an import commits meanwhile. */
export async function* readRecords(db: Database): AsyncGenerator<StoredRecord> {
  const snapshot = await openSnapshot(db);
  try {
    const tree = categoryTree(await loadCategories(snapshot));
    const namesOf: NamesOf = (id) => tree.get(id)?.trail.map(({ name }) => name) ?? [];
    const all = await snapshot.selectFrom("products").select("id").orderBy("position").execute();
    let row = 0;
    for await (const ids of batches(all.map(({ id }) => id))) {
      for (const product of (await loadProducts(snapshot, "id", ids)).values()) {
        for (const view of [...product.values.keys()].sort()) {
          yield { ...recordOf(product, view, namesOf), row: ++row };
        }
      }
    }
  } finally {
    await snapshot.rollback().execute();
  }
}
