import { endOf, startOf } from "../../catalog/read/clock";
import type { CatalogChange, CatalogReport, ProductRecord } from "../../catalog/records";
import { DEFAULT_VIEW } from "../../catalog/store-views";
import { loadProducts, valuesIn, type StoredProduct } from "../../catalog/stored/products";
import { pathOf } from "../../catalog/url-keys";
import type { Database } from "../../database/schema";
import type { Store } from "../../store";
import { SCOPED_FIELDS, type EditScope } from "./fields";
import { planEdits, type EditPlan, type EditProblem, type ProductEdit } from "./plan-edits";

function checkSpecialDays(
  record: ProductRecord,
  product: StoredProduct | undefined,
  views: string[],
): EditProblem[] {
  if (!product || !(record.specialFrom || record.specialTo)) return [];
  const { specialFrom, specialTo } = { ...valuesIn(product, views), ...record };
  if (!specialFrom || !specialTo || startOf(specialFrom) < endOf(specialTo)) return [];
  const message = `The special price would end on ${specialTo}, before it starts on ${specialFrom}.`;
  return [{ sku: record.sku, field: record.specialTo ? "specialTo" : "specialFrom", message }];
}

/** The catalogue answers first, so the product would hide the page. */
async function checkPages(
  db: Database,
  { sku, urlKey }: ProductRecord,
  views: string[],
): Promise<EditProblem[]> {
  if (!urlKey) return [];
  const path = decodeURIComponent(pathOf(urlKey));
  const page = await db
    .selectFrom("contents")
    .select("title")
    .where((eb) => eb.and({ kind: "page", identifier: path.slice(1) }))
    .$if(views.length > 0, (query) => query.where("storeView", "in", [DEFAULT_VIEW, ...views]))
    .executeTakeFirst();
  if (!page) return [];
  const message = `${path} is already the URL of the page "${page.title}". Choose another URL key.`;
  return [{ sku, field: "urlKey", message }];
}

/** An import may take the URL that another product got from its name. A single edit may not. */
function problemsOf({ errors, warnings }: CatalogReport, { records }: EditPlan): EditProblem[] {
  const taken = warnings
    .filter(({ field }) => field === "urlKey")
    .map((warning) => ({
      ...warning,
      message: warning.message.replace(
        / was the URL of (.*), which moves to .*/s,
        " is already the URL of $1. Choose another URL key.",
      ),
    }));
  return [...errors, ...taken].map(({ row, field, message }) => ({
    sku: (records[row - 1] ?? records[0])?.sku ?? "",
    field: SCOPED_FIELDS.find((name) => name === field) ?? "name",
    message: message.replace(/ \(row \d+\)/, ""),
  }));
}

/** Saves all the edits, or none and says why. They are checked under the store's write lock. */
export async function saveProducts(
  store: Store,
  edits: ProductEdit[],
  scope: EditScope,
): Promise<EditProblem[]> {
  let plan: EditPlan = { records: [], problems: [] };

  async function catalog(trx: Database): Promise<CatalogChange> {
    const products = await loadProducts(trx, "sku", [...new Set(edits.map(({ sku }) => sku))]);
    plan = planEdits(edits, products, scope);
    for (const record of plan.records) {
      plan.problems.push(...checkSpecialDays(record, products.get(record.sku), scope.views));
      plan.problems.push(...(await checkPages(trx, record, scope.views)));
    }
    return { products: plan.records };
  }

  await store.write({
    catalog,
    confirm(report) {
      if (report.catalog) plan.problems.push(...problemsOf(report.catalog, plan));
      return plan.problems.length === 0;
    },
  });
  return plan.problems;
}
