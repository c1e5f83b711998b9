import type { Database } from "../../database/schema";
import type { CatalogChange, CatalogReport } from "../records";
import { loadCategories } from "../stored/category-tree";
import { stampParents, stampStructure } from "../stored/revision";
import { CategoryWriter } from "./category-writer";
import { checkLinks } from "./check-links";
import { beginDraft, type Draft } from "./draft";
import { indexProducts } from "./index-products";
import { ProductWriter } from "./product-writer";
import { saveRedirects } from "./redirects";
import { removeUnnamed } from "./remove-unnamed";
import { saveAttributes } from "./save-attributes";
import { settleUrls } from "./settle-urls";
import { loadUrlOwners } from "./url-owners";

/** One transaction: readers see the former catalogue until it commits, and the new one after. */
export async function writeCatalog(db: Database, change: CatalogChange): Promise<CatalogReport> {
  const trx = await db.startTransaction().execute();
  try {
    const draft = await beginDraft(trx, change);
    await applyChange(draft, change);

    const { report } = draft;
    report.demoProductsLeft = draft.demo ? 0 : await countDemoProducts(trx);
    for (const problems of [report.errors, report.warnings]) problems.sort((a, b) => a.row - b.row);
    const confirmed = (await change.confirm?.(report)) ?? true;
    if (!confirmed || report.errors.length > 0) return report;

    await saveRedirects(draft);
    await indexProducts(draft);
    await stampParents(trx, draft.stamp);
    await trx.commit().execute();
    return { ...report, committed: true };
  } finally {
    if (!trx.isCommitted) await trx.rollback().execute();
  }
}

async function applyChange(draft: Draft, change: CatalogChange): Promise<void> {
  const { trx } = draft;
  const { attributes = [] } = change;
  const categories = new CategoryWriter(draft, await loadCategories(trx));
  for (const record of change.categories ?? []) categories.describe(record);
  await new ProductWriter(draft, categories).write(change.products);

  if (draft.replace) {
    const { demoProductsRemoved } = await removeUnnamed(draft);
    // A product file can't describe categories or attributes, so their details outlive it, unless
    // they were the demo's: those must not end up on a merchant's category of the same name.
    const demoIsGone = demoProductsRemoved > 0 && draft.adoptedDemoProducts === 0;
    if (demoIsGone || change.categories) categories.forgetDetails();
    if (demoIsGone || change.attributes) await trx.deleteFrom("attributes").execute();
  }
  await saveAttributes(trx, attributes);
  const tree = await categories.save();
  if (draft.replace || tree.changed || attributes.length > 0) await stampStructure(trx, draft.stamp);

  await checkLinks(draft);
  if (tree.changed || draft.newUrls.size > 0) {
    await settleUrls(draft, await loadUrlOwners(draft, categories, tree.rows));
  }
}

async function countDemoProducts(trx: Database): Promise<number> {
  const { count } = await trx
    .selectFrom("products")
    .select((eb) => eb.fn.countAll().as("count"))
    .where("demo", "=", 1)
    .executeTakeFirstOrThrow();
  return Number(count);
}
