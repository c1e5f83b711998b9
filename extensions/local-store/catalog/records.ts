/**
 * The catalogue as it goes into and comes out of the store. Imports, exports and the demo shop all
 * speak in these records. A field that is absent keeps its stored value, and null clears it.
 */

export type RecordType = "simple" | "virtual" | "configurable" | "grouped";

export type Visibility = "none" | "catalog" | "search" | "both";

export interface ImageRecord {
  /** Relative to the media folder: `catalog/product/m/h/mh01.jpg`. */
  path: string;
  label: string | null;
}

/** What may differ from one store view to another. In a store view, null means "as the default". */
export interface ScopedValues {
  /** Plain text. */
  name?: string | null;
  /** HTML. */
  description?: string | null;
  shortDescription?: string | null;
  metaTitle?: string | null;
  metaDescription?: string | null;
  /** Without a suffix. A new product that has none gets one from its name. */
  urlKey?: string | null;
  enabled?: boolean | null;
  visibility?: Visibility | null;
  /** In minor units of the base currency. */
  price?: number | null;
  specialPrice?: number | null;
  /** `YYYY-MM-DD`, a whole day, or `YYYY-MM-DD HH:MM`. Both are in the shop's time zone. */
  specialFrom?: string | null;
  specialTo?: string | null;
  /** Values by attribute code. Codes that are absent keep theirs, and an empty list removes one. */
  attributes?: Record<string, string[]>;
}

export interface ProductRecord extends ScopedValues {
  sku: string;
  /** Null for the default values. A store view's record carries only `ScopedValues`. */
  storeView: string | null;
  /** Where it stands in its file, for messages. */
  row: number;
  /** A new product is simple unless it says otherwise. */
  type?: RecordType;
  /** Each is the names from the top of the tree, without Magento's root: `["Men", "Tops"]`. */
  categories?: string[][];
  mainImage?: ImageRecord | null;
  additionalImages?: ImageRecord[];
  quantity?: number | null;
  inStock?: boolean;
  /** False sells whatever the quantity. A product with no quantity is not counted either. */
  manageStock?: boolean;
  /** How many of `quantity` are kept back, and not sold. */
  reservedQuantity?: number | null;
  /** Whole numbers. A cart's line holds from the first to the second, in multiples of the third. */
  minQuantity?: number | null;
  maxQuantity?: number | null;
  quantityStep?: number | null;
  weight?: number | null;
  taxClass?: string | null;
  relatedSkus?: string[];
  upsellSkus?: string[];
  crossSellSkus?: string[];
  /** Of a configurable product. `selection` gives a value for each option's code, in order. */
  variants?: { sku: string; selection: Record<string, string> }[];
  /** Labels of a configurable product's options, by code. */
  optionLabels?: Record<string, string>;
  /** Of a grouped product. */
  members?: { sku: string; quantity: number }[];
}

/** A record as the store gives it back, with every field that its store view can have. */
export interface StoredRecord extends ProductRecord {
  createdAt: string;
  /** Differs after each change to the product, apart from an ordinary sale. */
  revision: number;
}

/** What a change does to a product, or to its values in one store view. */
export type ProductEvent =
  | { kind: "added"; record: ProductRecord }
  | { kind: "changed"; row: number; before: ProductRecord; after: ProductRecord }
  | { kind: "removed"; sku: string; storeView: string | null; name: string | null }
  | { kind: "reordered" };

/** More about a category than a product's `categories` can say. */
export interface CategoryRecord {
  /** The default names from the top of the tree. */
  names: string[];
  description?: string;
  image?: ImageRecord;
  storeViews?: Record<string, { name?: string; urlKey?: string; description?: string }>;
}

/** How an attribute and its values are shown. Without one, labels come from the code and values. */
export interface AttributeRecord {
  code: string;
  label: string;
  /** In the order in which they are shown. */
  values?: { value: string; swatch?: string }[];
  storeViews?: Record<string, { label?: string; values?: Record<string, string> }>;
}

export interface Problem {
  row: number;
  field: keyof ProductRecord;
  /** What is wrong and how to mend it, with no row or field name in front. */
  message: string;
}

export interface CatalogChange {
  products: AsyncIterable<ProductRecord> | Iterable<ProductRecord>;
  categories?: CategoryRecord[];
  attributes?: AttributeRecord[];
  /** Remove the products that the change doesn't name, and forget the old values of the others. */
  replace?: boolean;
  /** Marks the catalogue as the demo shop's. */
  demo?: boolean;
  /** How a message cites another record's row: `row 14` by default. */
  nameRow?: (row: number) => string;
  /** Gives what to write in place of a record, for a product that was stored before the change. */
  reconcile?: (record: ProductRecord, stored: () => StoredRecord) => ProductRecord;
  onEvent?: (event: ProductEvent) => void;
}

export interface CatalogReport {
  created: number;
  updated: number;
  /** Named by the change, and left as they were. */
  unchanged: number;
  removed: number;
  /** Demo products that stay beside the imported ones. */
  demoProductsLeft: number;
  errors: Problem[];
  warnings: Problem[];
}
