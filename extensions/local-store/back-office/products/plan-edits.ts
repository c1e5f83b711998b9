import { z } from "zod";
import type { ProductRecord } from "../../catalog/records";
import { DEFAULT_VIEW } from "../../catalog/store-views";
import { PARENT_TYPES, type StoredProduct } from "../../catalog/stored/products";
import { CellError } from "../../import/cells/cell-error";
import { fieldTextsOf, isScoped, SCOPED_FIELDS, SHARED_FIELDS, viewOf } from "./fields";
import type { EditScope, ProductField } from "./fields";
import { readField } from "./read-field";

export const productEdits = z.array(
  z.object({
    sku: z.string(),
    field: z.enum([...SCOPED_FIELDS, ...SHARED_FIELDS]),
    /** What the merchant was shown. */
    from: z.string(),
    to: z.string(),
  }),
);

export type ProductEdit = z.infer<typeof productEdits>[number];

export interface EditProblem {
  sku: string;
  field: ProductField;
  message: string;
  /** What the field holds now, if that is not what the merchant was shown. */
  current?: string;
}

export interface EditPlan {
  records: ProductRecord[];
  problems: EditProblem[];
}

function staleMessage({ field, from }: ProductEdit, current: string): string {
  const again = "Save again to replace it with yours.";
  const change = `from ${from || "nothing"} to ${current || "nothing"} while you were editing`;
  if (field === "quantity") return `The stock went ${change}. Check your figure, then save again.`;
  const isShort = ["name", "urlKey", "price", "specialPrice"].includes(field);
  return `Someone changed this ${isShort ? change : "while you were editing"}. ${again}`;
}

function requireValue({ field, to }: ProductEdit, { row }: StoredProduct): void {
  const isRequired = field === "name" || (field === "price" && !PARENT_TYPES.includes(row.type));
  if (isRequired && to.trim() === "") throw new CellError(`Give it a ${field}.`);
}

/** Two people who came to the same value agree, except on stock: each meant to add or take some. */
function isStale({ field, from, to }: ProductEdit, current: string): boolean {
  return current !== from && (field === "quantity" || current !== to);
}

/** Makes records that hold the edited fields alone, so that all the others stay as they are now. */
export function planEdits(
  edits: ProductEdit[],
  products: Map<string, StoredProduct>,
  scope: EditScope,
): EditPlan {
  const records = new Map<string, ProductRecord>();
  const problems: EditProblem[] = [];

  function add(edit: ProductEdit, product: StoredProduct): void {
    const { sku, field } = edit;
    const view = isScoped(field) ? viewOf(product, field, scope.views) : DEFAULT_VIEW;
    if (view === DEFAULT_VIEW) requireValue(edit, product);
    const values = readField(field, edit.to, scope.format);
    const current = fieldTextsOf(product, scope)[field];
    if (isStale(edit, current)) {
      problems.push({ sku, field, message: staleMessage(edit, current), current });
    }
    const key = `${view}/${sku}`;
    const record = records.get(key) ?? { sku, storeView: view || null, row: records.size + 1 };
    records.set(key, { ...record, ...values });
  }

  for (const edit of edits) {
    const product = products.get(edit.sku);
    try {
      if (!product) throw new CellError(`"${edit.sku}" is no longer in the catalogue.`);
      add(edit, product);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      problems.push({ sku: edit.sku, field: edit.field, message: error.message });
    }
  }
  return { records: [...records.values()], problems };
}
