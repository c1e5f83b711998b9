import { countRows } from "../../database/count-rows";
import { preferIndexes, tidyAfterLoad } from "../../database/postgres/planner";
import type { Database } from "../../database/schema";
import type { CatalogChange, CatalogReport } from "../records";
import { loadCategories } from "../stored/category-tree";
import { stampParents, stampStructure, type Stamp } from "../stored/revision";
import { CategoryWriter } from "./category-writer";
import { checkEmptiedCategories } from "./check-categories";
import { checkLinks } from "./check-links";
import { checkSimilarSkus } from "./check-records";
import { beginDraft, type Draft } from "./draft";
import { indexProducts } from "./index-products";
import { ProductWriter } from "./product-writer";
import { saveRedirects } from "./redirects";
import { removeUnnamed } from "./remove-unnamed";
import { saveAttributes } from "./save-attributes";
import { settleUrls } from "./settle-urls";
import { loadUrlOwners } from "./url-owners";

const MANY = 1000;

export interface StagedCatalog {
  report: CatalogReport;
  /** The change removes the demo shop's products, and keeps none of them. */
  endsDemo: boolean;
  /** Does the work that only a change that is kept needs. */
  finish(): Promise<void>;
}

/** Writes and checks a change inside the caller's transaction. */
export async function stageCatalog(
  trx: Database,
  stamp: Stamp,
  change: CatalogChange,
): Promise<StagedCatalog> {
  await preferIndexes(trx);
  const draft = await beginDraft(trx, stamp, change);
  const { endsDemo } = await applyChange(draft, change);

  const { report } = draft;
  const named = new Set([...draft.rows.values()].flatMap((rows) => [...rows.keys()]));
  report.created = draft.created.size;
  report.updated = draft.updated.size;
  report.unchanged = named.size - report.created - report.updated;
  const demoProducts = trx.selectFrom("products").where("demo", "=", 1);
  report.demoProductsLeft = draft.demo ? 0 : await countRows(demoProducts);
  for (const problems of [report.errors, report.warnings]) problems.sort((a, b) => a.row - b.row);
  return {
    report,
    endsDemo,
    async finish() {
      await saveRedirects(draft);
      await indexProducts(draft);
      await stampParents(trx, stamp);
      if (report.created + report.updated + report.removed >= MANY) await tidyAfterLoad(trx);
    },
  };
}

async function applyChange(draft: Draft, change: CatalogChange): Promise<{ endsDemo: boolean }> {
  const { trx } = draft;
  const { attributes = [] } = change;
  const categories = new CategoryWriter(draft, await loadCategories(trx));
  for (const record of change.categories ?? []) categories.describe(record);
  await new ProductWriter(draft, categories).write(change.products);

  let endsDemo = false;
  if (draft.replace) {
    const { demoProductsRemoved } = await removeUnnamed(draft);
    // A product file can't describe categories or attributes, so their details outlive it, unless
    // they were the demo's: those must not end up on a merchant's category of the same name.
    endsDemo = demoProductsRemoved > 0 && draft.namedDemoProducts === 0;
    if (endsDemo || change.categories) categories.forgetDetails();
    if (endsDemo || change.attributes) await trx.deleteFrom("attributes").execute();
  }
  await saveAttributes(trx, attributes);
  const tree = await categories.save();
  if (draft.replace) await stampStructure(trx, draft.stamp);

  await checkLinks(draft);
  await checkSimilarSkus(draft);
  await checkEmptiedCategories(draft, tree.rows);
  if (tree.changed || draft.newUrls.size > 0) {
    await settleUrls(draft, await loadUrlOwners(draft, categories, tree.rows));
  }
  return { endsDemo };
}
