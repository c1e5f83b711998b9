import type { ProductRecord, StoredRecord } from "../../catalog/records";
import { cellOf, columnsOf, FIELDS, joinCells, originOf } from "../../export/checksums";
import { parseChecksums, textOf, type Checksums, type Field } from "../../export/checksums";
import { quoted } from "../cells/cell-error";
import { unguard } from "../cells/guard";
import { EMPTY_VALUE } from "../cells/text";
import { contrast, type ChangeList } from "../report/change-list";
import type { ProductRow } from "./columns";
import { COLUMN_OF } from "./field-columns";
import type { MergeMode } from "./merge-mode";

interface MergeOptions {
  mode: MergeMode;
  replace: boolean;
  decimals: number;
  changes: ChangeList;
}

/** A row of an export, with what its record and the shop say now. */
interface Versions {
  row: ProductRow;
  exported: Checksums;
  record: ProductRecord;
  stored: StoredRecord;
}

/** Columns that the merchant adds, such as `color`, bear on these: their own cell doesn't tell. */
const FROM_SEVERAL_COLUMNS: Field[] = ["attributes", "manageStock", "quantityStep"];

/** Excel keeps 32,767 characters of a cell, a few of which may be lost to trimming. */
const CUT_LENGTHS = { from: 32_750, to: 32_767 };

/** Takes from an exported row only the cells that were edited, so that sales and edits stay. */
export class ExportMerger {
  readonly #rows = new WeakMap<ProductRecord, Pick<Versions, "row" | "exported">>();
  readonly #options: MergeOptions;

  constructor(options: MergeOptions) {
    this.#options = options;
  }

  /** Remembers a record's row until the store asks about it. */
  note(record: ProductRecord, row: ProductRow): void {
    const cell = row.text("export_checksums");
    if (cell === "") return;
    const exported = parseChecksums(cell);
    if (exported) this.#rows.set(record, { row, exported });
    else {
      const message = `${quoted(cell)} is not what the export wrote here. Put it back, or empty the cell to import the whole row over what the shop has.`;
      row.fail("export_checksums", message);
    }
  }

  readonly reconcile = (record: ProductRecord, read: () => StoredRecord): ProductRecord => {
    const noted = this.#rows.get(record);
    if (!noted) return record;
    const stored = read();
    if (noted.exported.origin !== originOf(stored)) {
      const message =
        "rows that were exported from another shop, or for another SKU, are imported whole, stock included.";
      noted.row.warn("other", "export_checksums", message);
      return record;
    }
    const versions = { ...noted, record, stored };
    const merged = { ...record };
    for (const field of FIELDS) {
      if (!(field in stored) || !this.#keepsStored(field, versions)) continue;
      // A replacing import forgets what a record leaves out.
      Object.assign(merged, { [field]: this.#options.replace ? stored[field] : undefined });
    }
    return merged;
  };

  #keepsStored(field: Field, versions: Versions): boolean {
    const { row, exported, record, stored } = versions;
    const { mode, replace, decimals } = this.#options;
    const column = COLUMN_OF[field];
    if (!row.has(column)) return false;
    const current = textOf(stored, field, decimals);
    const given = textOf(record, field, decimals);
    const shopChanged = !exported.matches(field, current);

    if (!this.#isEdited(field, given, versions)) {
      if (shopChanged && mode === "off" && field !== "quantity") {
        const [inFile, inShop] = contrast(given, current);
        const message = `${quoted(record.sku)} goes back to ${inFile}, though the shop has changed it to ${inShop} since the export. To keep such changes, say so with --merge shop or --merge file.`;
        row.warn("other", column, message);
        return false;
      }
      if (shopChanged) this.#noteKept(field, given, current, versions);
      return true;
    }
    if (given === "" && row.text(column) === "" && !replace) {
      const message = `this cell of ${quoted(record.sku)} was emptied, and a blank cell keeps what is stored. To clear it, write ${EMPTY_VALUE}.`;
      if (current !== "") row.warn("not-applied", column, message);
      return true;
    }
    this.#checkEdit(field, versions);
    if (!shopChanged || given === current || mode === "file" || mode === "off") return false;
    if (mode === "shop") this.#noteKept(field, given, current, versions);
    else {
      const [mine, theirs] = contrast(given, current);
      const message = `conflict: the file changes ${quoted(record.sku)} to ${mine}, but since the export the shop has changed it to ${theirs}. Write the shop's value, or say which wins with --merge shop or --merge file.`;
      row.fail(column, message);
    }
    return true;
  }

  #isEdited(field: Field, given: string, { row, exported, stored }: Versions): boolean {
    if (exported.matches(field, given)) return false;
    if (FROM_SEVERAL_COLUMNS.includes(field)) return true;
    // Reading may alter what nobody has touched, as when a photo's file is gone.
    const cells = columnsOf(field).map((column) =>
      row.has(column) ? unguard(row.text(column)) : cellOf(stored, column, this.#options.decimals),
    );
    return !exported.matches(field, joinCells(cells));
  }

  #checkEdit(field: Field, { row, record, stored }: Versions): void {
    const column = COLUMN_OF[field];
    const { length } = row.text(column);
    if (length >= CUT_LENGTHS.from && length <= CUT_LENGTHS.to) {
      const message = `this cell stops at 32,767 characters, where Excel cuts a longer one. Empty it to keep what is stored.`;
      const isLonger = cellOf(stored, column, this.#options.decimals).length > CUT_LENGTHS.to;
      if (isLonger) row.fail(column, message);
    }
    if (field !== "attributes" || this.#options.replace) return;
    for (const code of Object.keys(stored.attributes ?? {})) {
      if (Object.hasOwn(record.attributes ?? {}, code)) continue;
      const message = `${quoted(record.sku)} keeps its ${code}, which the cell no longer names. To remove it, write ${code}= with no value.`;
      row.warn("not-applied", column, message);
    }
  }

  #noteKept(field: Field, given: string, current: string, { row, record }: Versions): void {
    const [inFile, inShop] = contrast(given, current);
    const message = `${record.sku} stays ${inShop}, where the file has ${inFile}`;
    this.#options.changes.add("kept", row.placeOf(COLUMN_OF[field]), message);
  }
}
