import type { Database, RedirectRow } from "../../database/schema";
import type { CatalogChange, CatalogReport } from "../records";
import { DEFAULT_VIEW } from "../store-views";
import type { Stamp } from "../stored/revision";

/** A change on its way in: its transaction, and what each step leaves for the next. */
export interface Draft {
  trx: Database;
  stamp: Stamp;
  replace: boolean;
  demo: boolean;
  nameRow: (row: number) => string;
  reconcile: CatalogChange["reconcile"];
  onEvent: CatalogChange["onEvent"];
  report: CatalogReport;
  /** The row of each record seen so far, by store view and then by SKU. */
  rows: Map<string, Map<string, number>>;
  /** The SKUs of new products, and of stored ones that really change. */
  created: Set<string>;
  updated: Set<string>;
  /** Some product is new, has moved among the others, or has other categories. */
  isRearranged: boolean;
  /** The categories that some product has left, each with that product's row. */
  leftCategories: Map<number, number>;
  /** The highest in use. They are given out here, which the write lock makes safe. */
  last: { productId: number; valuesId: number; position: number };
  /** Rows of values above this id are new, and have no search document yet. */
  lastIndexedId: number;
  /** The products whose URL is new or different, and so may be another page's. */
  newUrls: Set<number>;
  redirects: RedirectRow[];
  /** How many of the demo's products the change names. Those that it changes become the merchant's. */
  namedDemoProducts: number;
}

async function highest(
  trx: Database,
  table: "products" | "productValues",
  column: "id" | "position",
): Promise<number> {
  const query = trx.selectFrom(table).select((eb) => eb.fn.max<number | null>(column).as("max"));
  return (await query.executeTakeFirstOrThrow()).max ?? 0;
}

export async function beginDraft(
  trx: Database,
  stamp: Stamp,
  change: CatalogChange,
): Promise<Draft> {
  const { replace = false, demo = false, nameRow = (row) => `row ${row}` } = change;
  const last = {
    productId: await highest(trx, "products", "id"),
    valuesId: await highest(trx, "productValues", "id"),
    position: replace ? 0 : await highest(trx, "products", "position"),
  };
  return {
    trx,
    stamp,
    replace,
    demo,
    nameRow,
    reconcile: change.reconcile,
    onEvent: change.onEvent,
    report: {
      created: 0,
      updated: 0,
      unchanged: 0,
      removed: 0,
      demoProductsLeft: 0,
      errors: [],
      warnings: [],
    },
    rows: new Map(),
    created: new Set(),
    updated: new Set(),
    isRearranged: change.categories !== undefined,
    leftCategories: new Map(),
    last,
    lastIndexedId: last.valuesId,
    newUrls: new Set(),
    redirects: [],
    namedDemoProducts: 0,
  };
}

/** Undefined when the change has no such record. */
export function rowOf(draft: Draft, sku: string, view: string = DEFAULT_VIEW): number | undefined {
  return draft.rows.get(view)?.get(sku);
}
