import type { Database } from "../database/schema";
import { readRecords } from "./read-records";
import type { CatalogStore } from "./records";
import { readState } from "./stored/revision";
import { writeCatalog } from "./write/write-catalog";

export function createCatalogStore(db: Database): CatalogStore {
  return {
    write: (change) => writeCatalog(db, change),
    read: () => readRecords(db),
  };
}

/** True only if nothing was ever written: a shop that its merchant emptied is not empty. */
export async function isCatalogEmpty(db: Database): Promise<boolean> {
  return (await readState(db)).revision === 0;
}
