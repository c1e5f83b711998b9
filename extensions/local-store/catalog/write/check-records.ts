import type { ValuesRow } from "../../database/schema";
import type { ProductRecord, RecordType } from "../records";
import { DEFAULT_VIEW } from "../store-views";
import { PARENT_TYPES } from "../stored/products";
import { rowOf, type Draft } from "./draft";

/** Notes the record's row. False, with an error, if its SKU has come before in its store view. */
export function checkFirstMention(draft: Draft, { sku, storeView, row }: ProductRecord): boolean {
  const view = storeView ?? DEFAULT_VIEW;
  const rows = draft.rows.get(view) ?? new Map<string, number>();
  draft.rows.set(view, rows);
  const first = rows.get(sku);
  if (first === undefined) {
    rows.set(sku, row);
    return true;
  }
  const where = storeView ? ` for the store view "${storeView}"` : "";
  const message = `"${sku}" is already on ${draft.nameRow(first)}${where}. Keep one of the two rows.`;
  draft.report.errors.push({ row, field: "sku", message });
  return false;
}

export function checkComplete(
  { report }: Draft,
  { sku, row }: ProductRecord,
  { type, values: { name, price }, isNew }: { type: RecordType; values: ValuesRow; isNew: boolean },
): void {
  const missing = (field: "name" | "price"): void => {
    const message = isNew
      ? `"${sku}" has no ${field}, and is not in the shop yet. Give it one in a column "${field}", or correct the SKU, whose case counts.`
      : `"${sku}" would be left with no ${field}. Give it one.`;
    report.errors.push({ row, field, message });
  };
  if (!name?.trim()) missing("name");
  if (price === null && !PARENT_TYPES.includes(type)) missing("price");
}

export function reportUnknownSku({ report }: Draft, { sku, storeView, row }: ProductRecord): void {
  const message =
    `"${sku}" has values for the store view "${storeView}" but no default values. ` +
    "Add a row for it with no store view, or correct the SKU.";
  report.errors.push({ row, field: "sku", message });
}

/** Magento takes "mug" and "MUG" for one product, so here a second is likely to be a slip. */
export async function checkSimilarSkus(draft: Draft): Promise<void> {
  if (draft.created.size === 0) return;
  const first = new Map<string, string>();
  for (const { sku } of await draft.trx
    .selectFrom("products")
    .select("sku")
    .orderBy("id")
    .execute()) {
    const twin = first.get(sku.toLowerCase());
    if (twin === undefined) first.set(sku.toLowerCase(), sku);
    else if (draft.created.has(sku)) {
      const message = `"${sku}" differs from "${twin}" only in case, and is a second product. If they are one, spell them alike.`;
      draft.report.warnings.push({ row: rowOf(draft, sku) ?? 0, field: "sku", message });
    }
  }
}
