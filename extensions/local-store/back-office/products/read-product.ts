import type { Shop } from "devanture/core";
import { loadFamilies } from "../../catalog/read/family";
import type { RecordType } from "../../catalog/records";
import { storeViewsOf } from "../../catalog/store-views";
import {
  CHILD_KINDS,
  groupsSellingVariants,
  valuesIn,
  type StoredProduct,
} from "../../catalog/stored/products";
import { pathOf } from "../../catalog/url-keys";
import { fromJson } from "../../database/json";
import type { Database } from "../../database/schema";
import { fieldTextsOf, SCOPED_FIELDS } from "./fields";
import type { EditScope, FieldTexts, ScopedField } from "./fields";
import { notesOf, type FieldNotes } from "./notes";

export interface EditableProduct {
  id: number;
  sku: string;
  /** Its name, or a variant's options. */
  title: string;
  fields: FieldTexts;
  /** What a shop shows for the fields that it leaves blank. */
  defaults?: FieldTexts;
  /** The shops that don't follow the default, by field. */
  overriddenIn: Partial<Record<ScopedField, string[]>>;
  notes: FieldNotes;
}

export interface ProductSheet extends EditableProduct {
  type: RecordType;
  /** Its URL inside a shop, if it has a page. */
  path: string | null;
  /** Its variants or members. */
  children: EditableProduct[];
  parents: { id: number; name: string | null }[];
}

function overridesOf({ values }: StoredProduct, shops: Shop[]): EditableProduct["overriddenIn"] {
  const shopsWith = (field: ScopedField): string[] =>
    shops
      .filter((shop) => storeViewsOf(shop).some((view) => values.get(view)?.[field] != null))
      .map(({ id }) => id);
  return Object.fromEntries(SCOPED_FIELDS.map((field) => [field, shopsWith(field)]));
}

function editableOf(product: StoredProduct, scope: EditScope, shops: Shop[]): EditableProduct {
  const isShop = scope.views.length > 0;
  return {
    id: product.row.id,
    sku: product.row.sku,
    title: valuesIn(product, scope.views).name ?? product.row.sku,
    fields: fieldTextsOf(product, scope),
    defaults: isShop ? fieldTextsOf(product, { ...scope, views: [] }) : undefined,
    overriddenIn: isShop ? {} : overridesOf(product, shops),
    notes: notesOf(product, scope.views),
  };
}

function parentsOf(db: Database, sku: string): Promise<ProductSheet["parents"]> {
  return db
    .selectFrom("productLinks as link")
    .innerJoin("productValues as parent", "parent.productId", "link.productId")
    .where("link.targetSku", "=", sku)
    .where("link.kind", "in", CHILD_KINDS)
    .where("parent.storeView", "=", "")
    .select(["link.productId as id", "parent.name"])
    .orderBy("link.productId")
    .execute();
}

export async function readProduct(
  db: Database,
  id: string,
  scope: EditScope,
  shops: Shop[],
): Promise<ProductSheet | undefined> {
  const [family] = /^\d{1,9}$/.test(id) ? await loadFamilies(db, [Number(id)]) : [];
  if (!family) return undefined;
  const { product } = family;
  const { enabled, visibility, urlKey } = valuesIn(product, scope.views);
  const own = editableOf(product, scope, shops);
  const groups = await groupsSellingVariants(db, product.row.id);
  if (groups.length > 0) {
    own.notes.enabled = `Its variants also sell in ${groups.join(" and ")}, even if this product is disabled or marked as sold out. To stop that, disable them too.`;
  }
  return {
    ...own,
    type: product.row.type,
    path: enabled && visibility !== "none" && urlKey ? pathOf(urlKey) : null,
    children: family.children.map(({ link, product: child }) => {
      const editable = editableOf(child, scope, shops);
      const options = Object.values(link.selection ? fromJson(link.selection) : {});
      return { ...editable, title: options.join(" / ") || editable.title };
    }),
    parents: await parentsOf(db, product.row.sku),
  };
}
