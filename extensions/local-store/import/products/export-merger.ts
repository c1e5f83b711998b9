import type { ProductRecord, StoredRecord } from "../../catalog/records";
import { cellOf, checksumOf, columnsOf, FIELDS, joinCells, originOf } from "../../export/checksums";
import { parseChecksums, textOf, type Checksums, type Field } from "../../export/checksums";
import { quoted } from "../cells/cell-error";
import { unguard } from "../cells/guard";
import { EMPTY_VALUE } from "../cells/text";
import { contrast, type ChangeList } from "../report/change-list";
import type { ProductRow } from "./columns";
import { COLUMN_OF } from "./field-columns";
import type { ImportedEdits } from "./imported-edits";
import type { MergeMode } from "./merge-mode";

interface MergeOptions {
  mode: MergeMode;
  replace: boolean;
  decimals: number;
  changes: ChangeList;
  imported: ImportedEdits;
}

/** A row of an export, with what its record and the shop say now. */
interface Versions {
  row: ProductRow;
  exported: Checksums;
  record: ProductRecord;
  stored: StoredRecord;
}

/** One value, as the export would write it. */
interface Cell {
  field: Field;
  given: string;
  current: string;
  shopChanged: boolean;
}

/** Columns that the merchant adds, such as `color`, bear on these: their own cell doesn't tell. */
const FROM_SEVERAL_COLUMNS: Field[] = ["attributes", "manageStock", "quantityStep"];

/** Excel keeps 32,767 characters of a cell, a few of which may be lost to trimming. */
const CUT_LENGTHS = { from: 32_750, to: 32_767 };

/** For a row of an export that did not come from this product, and so overwrites it. */
function warnOfWholeRow(
  row: ProductRow,
  { sku, quantity }: ProductRecord,
  stored: StoredRecord,
  exported: Checksums | undefined,
): void {
  if (exported) {
    const message =
      "rows that were exported from another shop, or for another SKU, are imported whole, stock included.";
    row.warn("other", "export_checksums", message);
  } else if (typeof stored.quantity === "number" && (quantity ?? 0) > stored.quantity) {
    const message = `the row of ${quoted(sku)} was added after the export, so it raises the stock from ${stored.quantity} to ${quantity}, whatever has been sold. If that is not meant, export again.`;
    row.warn("other", "qty", message);
  }
}

/** Takes from an exported row only the cells that were edited, so that sales and edits stay. */
export class ExportMerger {
  readonly #rows = new WeakMap<ProductRecord, { row: ProductRow; exported?: Checksums }>();
  readonly #options: MergeOptions;

  constructor(options: MergeOptions) {
    this.#options = options;
  }

  /** Remembers a record's row until the store asks about it. */
  note(record: ProductRecord, row: ProductRow): void {
    const cell = row.text("export_checksums");
    if (!row.has("export_checksums")) return;
    const exported = parseChecksums(cell);
    if (exported || cell === "") this.#rows.set(record, { row, exported });
    else {
      const message = `${quoted(cell)} is not what the export wrote here. Put it back, or empty the cell to import the whole row over what the shop has.`;
      row.fail("export_checksums", message);
    }
  }

  /** Reads what `reconcile` will need for these records. */
  prepare(records: ProductRecord[]): Promise<void> {
    const exported = records.filter((record) => this.#rows.has(record));
    return this.#options.imported.load(exported.map(({ sku }) => sku));
  }

  readonly reconcile = (record: ProductRecord, read: () => StoredRecord): ProductRecord => {
    const noted = this.#rows.get(record);
    if (!noted) return record;
    const stored = read();
    const { row, exported } = noted;
    if (exported?.origin !== originOf(stored)) {
      warnOfWholeRow(row, record, stored, exported);
      return record;
    }
    const versions = { row, exported, record, stored };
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
    if (!row.has(COLUMN_OF[field])) return false;
    const { decimals, imported } = this.#options;
    const [given, current] = [textOf(record, field, decimals), textOf(stored, field, decimals)];
    const isEdited = this.#isEdited(field, given, versions);
    // Once an edit has been imported, it is what both sides start from.
    const last = imported.of(record, exported.exportId)[field];
    const shopChanged =
      last === undefined ? !exported.matches(field, current) : last !== checksumOf(current);
    const cell = { field, given, current, shopChanged };

    if (last === undefined ? !isEdited : last === checksumOf(given)) {
      return this.#keepsOverUnedited(cell, versions);
    }
    const keeps = isEdited
      ? this.#keepsOverEdit(cell, versions)
      : this.#keepsOverReturn(cell, versions);
    if (!keeps) imported.note(record, exported.exportId, field, checksumOf(given));
    return keeps;
  }

  #keepsOverUnedited(cell: Cell, versions: Versions): boolean {
    const { field, given, current, shopChanged } = cell;
    if (!shopChanged) return true;
    if (this.#options.mode !== "off" || field === "quantity") {
      this.#noteKept(cell, versions);
      return true;
    }
    const [inFile, inShop] = contrast(given, current);
    const message = `${quoted(versions.record.sku)} goes back to ${inFile}, though the shop has changed it to ${inShop} since the export. To keep such changes, say so with --merge shop or --merge file.`;
    versions.row.warn("other", COLUMN_OF[field], message);
    return false;
  }

  /** The cell is as exported, and an earlier import had it edited. It may be an untouched copy. */
  #keepsOverReturn(cell: Cell, { row, record }: Versions): boolean {
    const { field, given, current } = cell;
    const { mode } = this.#options;
    if (given === current) return false;
    if ((mode === "file" || mode === "off") && field !== "quantity") return false;
    const [inFile, inShop] = contrast(given, current);
    const message = `${quoted(record.sku)} stays ${inShop}, because this cell is as it was exported and an edit of it has been imported since. To go back to ${inFile}, export again and edit the new file.`;
    row.warn("not-applied", COLUMN_OF[field], message);
    return true;
  }

  #keepsOverEdit(cell: Cell, versions: Versions): boolean {
    const { field, given, current, shopChanged } = cell;
    const { row, record } = versions;
    const { mode, replace } = this.#options;
    const column = COLUMN_OF[field];
    if (given === "" && row.text(column) === "" && !replace) {
      const message = `this cell of ${quoted(record.sku)} was emptied, and a blank cell keeps what is stored. To clear it, write ${EMPTY_VALUE}.`;
      if (current !== "") row.warn("not-applied", column, message);
      return true;
    }
    this.#checkEdit(field, versions);
    if (!shopChanged || given === current || mode === "file" || mode === "off") return false;
    if (mode === "shop") this.#noteKept(cell, versions);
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

  #noteKept({ field, given, current }: Cell, { row, record }: Versions): void {
    const [inFile, inShop] = contrast(given, current);
    const message = `${record.sku} stays ${inShop}, where the file has ${inFile}`;
    this.#options.changes.add("kept", row.placeOf(COLUMN_OF[field]), message);
  }
}
