/**
 * Each exported row ends with a checksum of each of its values, by which an import tells the cells
 * that were edited from those that the shop has changed since. It is one word of letters, digits
 * and dots, which no spreadsheet takes for a number, a date or a formula.
 */
import { crc32 } from "node:zlib";
import type { ProductRecord, StoredRecord } from "../catalog/records";
import { cleanText } from "../import/cells/text";
import type { ProductColumn } from "../import/products/columns";
import { COLUMN_OF } from "../import/products/field-columns";
import { COLUMNS } from "./columns";

export type Field = Exclude<keyof ProductRecord, "sku" | "storeView" | "row">;

const VERSION = "v1";

/** In the order of their checksums. Files outlive releases, so a new field goes at the end. */
export const FIELDS: Field[] = [
  "name",
  "description",
  "shortDescription",
  "metaTitle",
  "metaDescription",
  "urlKey",
  "enabled",
  "visibility",
  "price",
  "specialPrice",
  "specialFrom",
  "specialTo",
  "attributes",
  "type",
  "categories",
  "mainImage",
  "additionalImages",
  "quantity",
  "inStock",
  "manageStock",
  "reservedQuantity",
  "minQuantity",
  "maxQuantity",
  "quantityStep",
  "weight",
  "taxClass",
  "relatedSkus",
  "upsellSkus",
  "crossSellSkus",
  "variants",
  "optionLabels",
  "members",
];

const LABELS: Partial<Record<Field, ProductColumn>> = {
  mainImage: "base_image_label",
  additionalImages: "additional_image_labels",
};

export function columnsOf(field: Field): ProductColumn[] {
  const labels = LABELS[field];
  return labels ? [COLUMN_OF[field], labels] : [COLUMN_OF[field]];
}

export const cellOf = (record: ProductRecord, column: ProductColumn, decimals: number): string =>
  cleanText(COLUMNS[column]?.(record, decimals) ?? "");

export const joinCells = (cells: string[]): string => cells.join("\n").trim();

/** A value as the export writes it, which is the same however a sheet spelt it. */
export function textOf(record: ProductRecord, field: Field, decimals: number): string {
  return joinCells(columnsOf(field).map((column) => cellOf(record, column, decimals)));
}

export const checksumOf = (text: string): string => (text === "" ? "" : crc32(text).toString(36));

const OUTSIDE_WINDOWS_1252 = /[^\t\n -~\u00A0-ÿ€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/g;

const withSingleMarks = (text: string): string => text.replace(/\?+/g, "?");

/** Excel's plain "CSV" saves a "?" for what its code page lacks. That is no edit, so both are kept. */
function checksumsOfText(text: string): string {
  const damaged = text.replace(OUTSIDE_WINDOWS_1252, "?");
  if (damaged === text) return checksumOf(text);
  return `${checksumOf(text)}_${checksumOf(withSingleMarks(damaged))}`;
}

/** Differs for another product, and for the same SKU in another shop's database. */
export function originOf({ sku, storeView, createdAt }: StoredRecord): string {
  return checksumOf(JSON.stringify([sku, storeView, createdAt]));
}

export function formatChecksums(record: StoredRecord, decimals: number): string {
  const sums = FIELDS.map((field) => checksumsOfText(textOf(record, field, decimals)));
  return [VERSION, originOf(record), record.revision, ...sums, "end"].join(".");
}

export interface Checksums {
  origin: string;
  /** The same for two exports of a row only if nothing has happened to its product in between. */
  exportId: string;
  /** Whether this is what the export wrote for the field. */
  matches(field: Field, text: string): boolean;
}

/** Undefined for a cell that no export wrote. */
export function parseChecksums(cell: string): Checksums | undefined {
  const [version, origin = "", revision, ...sums] = cell.toLowerCase().split(".");
  if (version !== VERSION || sums.pop() !== "end" || sums.length < FIELDS.length) return undefined;
  return {
    origin,
    exportId: `${revision}.${checksumOf(sums.join())}`,
    matches(field, text) {
      const [whole, damaged] = sums[FIELDS.indexOf(field)]?.split("_") ?? [];
      if (whole === checksumOf(text)) return true;
      return text.includes("?") && damaged === checksumOf(withSingleMarks(text));
    },
  };
}

export function wasExportedAs(cell: string, field: Field, text: string): boolean {
  return parseChecksums(cell)?.matches(field, text) === true;
}
