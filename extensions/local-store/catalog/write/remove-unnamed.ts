import { batches } from "../../database/batches";
import { removeDocuments } from "../../database/search-terms";
import { DEFAULT_VIEW } from "../store-views";
import { rowOf, type Draft } from "./draft";
import { noteUrlChange } from "./redirects";

/** Removes the products, and the store views' values, that a replacing change has no record for. */
export async function removeUnnamed(draft: Draft): Promise<{ demoProductsRemoved: number }> {
  const { trx } = draft;
  const stored = await trx
    .selectFrom("productValues as v")
    .innerJoin("products as p", "p.id", "v.productId")
    .where("v.id", "<=", draft.lastIndexedId)
    .select(["v.id", "productId", "sku", "demo", "storeView"])
    .select(["urlKey", "urlKeyDerived", "visibility", "name"])
    .orderBy("p.position")
    .orderBy("v.id")
    .execute();
  const unnamed = stored.filter(({ sku, storeView }) => rowOf(draft, sku, storeView) === undefined);

  let demoProductsRemoved = 0;
  for await (const batch of batches(unnamed)) {
    const ids = batch.map(({ id }) => id);
    await removeDocuments(trx, ids);
    await trx.deleteFrom("productValues").where("id", "in", ids).execute();

    const gone = batch.filter(({ storeView }) => storeView === DEFAULT_VIEW);
    if (gone.length > 0) {
      const productIds = gone.map(({ productId }) => productId);
      await trx.deleteFrom("products").where("id", "in", productIds).execute();
      draft.report.removed += gone.length;
      demoProductsRemoved += gone.filter(({ demo }) => demo).length;
    }

    const untranslated = batch.filter(({ sku }) => rowOf(draft, sku) !== undefined);
    if (untranslated.length > 0) {
      const productIds = untranslated.map(({ productId }) => productId);
      await trx.updateTable("products").set(draft.stamp).where("id", "in", productIds).execute();
      for (const values of untranslated) {
        noteUrlChange(draft, values.sku, values, undefined);
        draft.updated.add(values.sku);
      }
    }
    for (const { sku, storeView, name } of [...gone, ...untranslated]) {
      draft.onEvent?.({ kind: "removed", sku, storeView: storeView || null, name });
    }
  }
  return { demoProductsRemoved };
}
