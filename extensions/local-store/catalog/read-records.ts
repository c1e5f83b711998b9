import { batches } from "../database/batches";
import { fromJson } from "../database/json";
import type { Database, ValuesRow } from "../database/schema";
import { openSnapshot } from "../database/snapshot";
import type { ProductRecord, ScopedValues } from "./records";
import { DEFAULT_VIEW } from "./store-views";
import { categoryTree, loadCategories, type CategoryNode } from "./stored/category-tree";
import { linkedSkus, linksOf, loadProducts, valuesIn, type StoredProduct } from "./stored/products";

type UnnumberedRecord = Omit<ProductRecord, "row">;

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

function defaultRecord(
  product: StoredProduct,
  tree: Map<number, CategoryNode>,
): Required<UnnumberedRecord> {
  const { row } = product;
  return {
    sku: row.sku,
    storeView: null,
    type: row.type,
    ...scopedValues(valuesIn(product, [])),
    categories: fromJson(row.categoryIds)
      .flatMap((id) => tree.get(id) ?? [])
      .map(({ trail }) => trail.map(({ name }) => name)),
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

/** In the merchant's order, and all from one moment even if an import commits meanwhile. */
export async function* readRecords(db: Database): AsyncGenerator<ProductRecord> {
  const snapshot = await openSnapshot(db);
  try {
    const tree = categoryTree(await loadCategories(snapshot));
    const all = await snapshot.selectFrom("products").select("id").orderBy("position").execute();
    let row = 0;
    for await (const ids of batches(all.map(({ id }) => id))) {
      for (const product of (await loadProducts(snapshot, "id", ids)).values()) {
        yield { ...defaultRecord(product, tree), row: ++row };
        for (const [storeView, values] of [...product.values].sort(([a], [b]) =>
          a < b ? -1 : 1,
        )) {
          if (storeView === DEFAULT_VIEW) continue;
          yield { sku: product.row.sku, storeView, ...scopedValues(values), row: ++row };
        }
      }
    }
  } finally {
    await snapshot.rollback().execute();
  }
}
