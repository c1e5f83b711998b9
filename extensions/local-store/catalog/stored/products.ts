import { chunks } from "../../database/batches";
import { fromJson, toJson } from "../../database/json";
import type { Database, LinkKind, LinkRow, ProductRow, ValuesRow } from "../../database/schema";
import type { RecordType } from "../records";
import { DEFAULT_VIEW } from "../store-views";

export const CHILD_KINDS: LinkKind[] = ["variant", "member"];

/** These have no price or stock of their own, but those of their variants or members. */
export const PARENT_TYPES: RecordType[] = ["configurable", "grouped"];

export interface StoredProduct {
  row: ProductRow;
  /** By store view. */
  values: Map<string, ValuesRow>;
  /** Those of one kind are in the merchant's order. */
  links: LinkRow[];
}

export interface LoadOptions {
  /** Leaves out what only a product's own page shows: its long texts and related products. */
  brief?: boolean;
}

const BRIEF_COLUMNS = [
  "id",
  "productId",
  "storeView",
  "name",
  "urlKey",
  "urlKeyDerived",
  "enabled",
  "visibility",
  "price",
  "specialPrice",
  "specialFrom",
  "specialTo",
  "attributes",
] as const;

function loadValues(db: Database, ids: number[], { brief }: LoadOptions): Promise<ValuesRow[]> {
  const query = db.selectFrom("productValues").where("productId", "in", ids);
  if (!brief) return query.selectAll().execute();
  return query
    .select(BRIEF_COLUMNS)
    .select((eb) => [
      eb.lit(null).as("metaTitle"),
      eb.lit(null).as("metaDescription"),
      eb.lit(null).as("shortDescription"),
      eb.lit(null).as("description"),
    ])
    .execute();
}

function loadLinks(db: Database, ids: number[], { brief }: LoadOptions): Promise<LinkRow[]> {
  return db
    .selectFrom("productLinks")
    .selectAll()
    .where("productId", "in", ids)
    .$if(brief === true, (query) => query.where("kind", "in", CHILD_KINDS))
    .orderBy("productId")
    .orderBy("kind")
    .orderBy("position")
    .execute();
}

/** The products that have these ids or these SKUs, by SKU, in the merchant's order per batch. */
export async function loadProducts(
  db: Database,
  by: "id" | "sku",
  keys: readonly (number | string)[],
  options: LoadOptions = {},
): Promise<Map<string, StoredProduct>> {
  const bySku = new Map<string, StoredProduct>();
  for (const some of chunks(keys)) {
    const query = db.selectFrom("products").selectAll().where(by, "in", some).orderBy("position");
    const byId = new Map<number, StoredProduct>();
    for (const row of await query.execute()) {
      const product: StoredProduct = { row, values: new Map(), links: [] };
      byId.set(row.id, product);
      bySku.set(row.sku, product);
    }
    if (byId.size === 0) continue;
    const ids = [...byId.keys()];
    for (const values of await loadValues(db, ids, options)) {
      byId.get(values.productId)?.values.set(values.storeView, values);
    }
    for (const link of await loadLinks(db, ids, options)) {
      byId.get(link.productId)?.links.push(link);
    }
  }
  return bySku;
}

export function linksOf({ links }: StoredProduct, kind: LinkKind): LinkRow[] {
  return links.filter((link) => link.kind === kind);
}

export function linkedSkus(product: StoredProduct, kind: LinkKind): string[] {
  return linksOf(product, kind).map(({ targetSku }) => targetSku);
}

/** The names of the enabled groups that sell some of a product's variants, whatever its own status. */
export async function groupsSellingVariants(db: Database, productId: number): Promise<string[]> {
  const groups = await db
    .selectFrom("productLinks as variant")
    .innerJoin("productLinks as member", "member.targetSku", "variant.targetSku")
    .innerJoin("productValues as owner", "owner.productId", "member.productId")
    .where("variant.productId", "=", productId)
    .where("variant.kind", "=", "variant")
    .where("member.kind", "=", "member")
    .where("owner.storeView", "=", DEFAULT_VIEW)
    .where("owner.enabled", "=", 1)
    .select("owner.name")
    .distinct()
    .orderBy("owner.name")
    .execute();
  return groups.map(({ name }) => `"${name}"`);
}

/**
 * A product's values as seen through these store views, best first, each field falling back by
 * itself. The id is that of the best row, which is also the id of its search document.
 */
export function valuesIn({ row, values }: StoredProduct, views: readonly string[]): ValuesRow {
  const defaults = values.get(DEFAULT_VIEW);
  if (!defaults) throw new Error(`The product "${row.sku}" is stored without default values.`);
  return views.reduceRight((below, view) => {
    const own = values.get(view);
    if (!own || own === defaults) return below;
    const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== null));
    const attributes = toJson({ ...fromJson(below.attributes), ...fromJson(own.attributes) });
    return { ...below, ...given, attributes };
  }, defaults);
}
