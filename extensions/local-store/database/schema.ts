import type { Kysely } from "kysely";
import type { BackOfficeTables } from "../back-office/tables";
import type {
  AttributeRecord,
  CategoryRecord,
  ImageRecord,
  RecordType,
  Visibility,
} from "../catalog/records";
import type { CustomerTables } from "./customer-tables";
import type { Json } from "./json";
import type { SalesTables } from "./sales-tables";

/** SQLite has no booleans. */
export type Flag = 0 | 1;

/** The single row that tells readers whether what they hold in memory is still true. */
export interface CatalogStateRow {
  id: number;
  /** Counts the changes. It is 0 only if nothing was ever written. */
  revision: number;
  /** The last revision that may have removed or reordered products. */
  structureRevision: number;
}

/** What is the same in every store view. */
export interface ProductRow {
  id: number;
  sku: string;
  type: RecordType;
  /** The merchant's order. */
  position: number;
  demo: Flag;
  quantity: number | null;
  inStock: Flag;
  manageStock: Flag;
  /** How many of `quantity` are kept back, and not sold. */
  reservedQuantity: number | null;
  /** A cart's line holds from `minQuantity` to `maxQuantity`, in multiples of `quantityStep`. */
  minQuantity: number | null;
  maxQuantity: number | null;
  quantityStep: number | null;
  weight: number | null;
  taxClass: string | null;
  categoryIds: Json<number[]>;
  mainImage: Json<ImageRecord | null>;
  additionalImages: Json<ImageRecord[]>;
  optionLabels: Json<Record<string, string>>;
  /** The revision and the ISO time at which it, a variant or a member last really changed. */
  revision: number;
  updatedAt: string;
  createdAt: string;
}

/** A product's values in one store view, where null means "as the default". */
export interface ValuesRow {
  id: number;
  productId: number;
  /** The empty string for the default values. */
  storeView: string;
  name: string | null;
  urlKey: string | null;
  /** A key that was made from the name gives way to one that the merchant chose. */
  urlKeyDerived: Flag;
  enabled: Flag | null;
  visibility: Visibility | null;
  price: number | null;
  specialPrice: number | null;
  specialFrom: string | null;
  specialTo: string | null;
  attributes: Json<Record<string, string[]>>;
  metaTitle: string | null;
  metaDescription: string | null;
  shortDescription: string | null;
  description: string | null;
}

export type LinkKind = "variant" | "member" | "related" | "upsell" | "crossSell";

export interface LinkRow {
  productId: number;
  kind: LinkKind;
  position: number;
  /** A SKU and not an id, because a related product may be imported later. */
  targetSku: string;
  selection: Json<Record<string, string>> | null;
  quantity: number | null;
}

export interface CategoryRow {
  id: number;
  parentId: number | null;
  position: number;
  name: string;
  urlKey: string;
  description: string | null;
  image: Json<ImageRecord | null>;
  storeViews: Json<NonNullable<CategoryRecord["storeViews"]>>;
  updatedAt: string;
}

export interface AttributeRow {
  code: string;
  label: string;
  options: Json<NonNullable<AttributeRecord["values"]>>;
  storeViews: Json<NonNullable<AttributeRecord["storeViews"]>>;
}

/** What the search index holds of a row of values, whose id it has. */
export interface SearchDocument {
  id: number;
  terms: string[];
}

/** A former URL. It names the page and not its new URL, so redirects can't chain or loop. */
export interface RedirectRow {
  urlKey: string;
  storeView: string;
  kind: "product" | "category";
  /** A product's SKU, or a category's id. */
  target: string;
}

/** What imports have taken from a product's rows in its last few exports. */
export interface ImportedEditsRow {
  sku: string;
  storeView: string;
  exports: Json<[exportId: string, checksums: Record<string, string>][]>;
}

/** A page or a block. A store view's row takes the place of the default one, whole. */
export interface ContentRow {
  /** Outlasts a change of identifier. */
  id: string;
  /** They lead to the present one. */
  formerIdentifiers: Json<string[]>;
  kind: "page" | "block";
  identifier: string;
  /** The empty string for every shop. */
  storeView: string;
  sourceId: string | null;
  enabled: Flag;
  demo: Flag;
  updatedAt: string;
  title: string;
  heading: string | null;
  metaTitle: string | null;
  metaDescription: string | null;
  content: string;
}

export interface Tables extends CustomerTables, SalesTables, BackOfficeTables {
  catalogState: CatalogStateRow;
  products: ProductRow;
  productValues: ValuesRow;
  productLinks: LinkRow;
  categories: CategoryRow;
  attributes: AttributeRow;
  redirects: RedirectRow;
  importedEdits: ImportedEditsRow;
  contents: ContentRow;
}

export type Database = Kysely<Tables>;
