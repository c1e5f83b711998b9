import type { Shop } from "devanture/core";
import type { Database } from "../database/schema";
import type { Tariff } from "./pricing/tariff";

/** One shop, and the database to use for it: inside a transaction, that transaction. */
export interface SalesScope {
  db: Database;
  shop: Shop;
  views: string[];
  tariff: Tariff;
}
