import type { Shop } from "devanture/core";
import type { Labels } from "../labels/labels";
import type { CategoryNode } from "../stored/category-tree";
import type { Entry } from "./entry";
import type { ValueTable } from "./value-table";

/** What is fixed about a shop for as long as the server runs. */
export interface ShopScope {
  shop: Shop;
  views: string[];
  /** From a stored price to the one that the shop shows, in its currency. */
  convert(amount: number, taxClass: string | null): number;
}

/** One shop's catalogue at one revision, at one minute. It is never altered. */
export interface ShopData extends ShopScope {
  minute: number;
  /** By SKU. */
  entries: Map<string, Entry>;
  table: ValueTable;
  tree: Map<number, CategoryNode>;
  labels: Labels;
}
