import type { CatalogChange, CatalogReport, StoredRecord } from "./catalog/records";
import type { ContentChange, ContentReport } from "./content/records";
import type { Database } from "./database/schema";

export interface StoreReport {
  /** Each is there when the change had that part. */
  catalog?: CatalogReport;
  content?: ContentReport;
  committed: boolean;
}

export interface StoreChange {
  /** Called once other writers are locked out, before anything is written. */
  begin?: (trx: Database) => Promise<void>;
  /** A function is called once other writers are locked out, to build on what is stored. */
  catalog?: CatalogChange | ((trx: Database) => Promise<CatalogChange>);
  content?: ContentChange;
  /** Drops the change, with no report, if anything was ever written before it. */
  onlyIfEmpty?: boolean;
  /**
   * Called once every record has been checked, before anything is visible. The change is kept only
   * if the report has no errors and this answers true: a dry run answers false.
   */
  confirm?: (report: StoreReport, trx: Database) => boolean | Promise<boolean>;
}

export interface Store {
  /** Applies all of a change or none of it. If a source of records throws, nothing changes. */
  write(change: StoreChange): Promise<StoreReport>;
  /** Tries a change on a copy of the catalogue, which holds no order back, and keeps nothing. */
  rehearse(change: StoreChange): Promise<StoreReport>;
  /** Every product's default record, whole, each followed by those of its store views. */
  readProducts(): AsyncIterable<StoredRecord>;
  /** True only if nothing was ever written: a shop that its merchant emptied is not empty. */
  isEmpty(): Promise<boolean>;
  close(): Promise<void>;
}
