import { batches } from "../../database/batches";
import { addDocuments, removeDocuments } from "../../database/search-terms";
import type { Database } from "../../database/schema";
import { documentsOf } from "../search/documents";
import { loadProducts } from "../stored/products";
import type { Draft } from "./draft";

/** Rewrites the search documents of the products that the change has altered. */
export function indexProducts({ trx, stamp, lastIndexedId }: Draft): Promise<void> {
  return indexSince(trx, stamp.revision, lastIndexedId);
}

/** Fills an empty index. */
export function indexAllProducts(trx: Database): Promise<void> {
  return indexSince(trx, 0, 0);
}

async function indexSince(trx: Database, revision: number, lastIndexedId: number): Promise<void> {
  const changed = await trx
    .selectFrom("products")
    .select("id")
    .where("revision", ">=", revision)
    .orderBy("id")
    .execute();
  for await (const ids of batches(changed.map(({ id }) => id))) {
    const products = [...(await loadProducts(trx, "id", ids)).values()];
    const documentIds = products.flatMap(({ values }) => [...values.values()].map(({ id }) => id));
    const stale = documentIds.filter((id) => id <= lastIndexedId);
    await removeDocuments(trx, stale);
    // The index writes a new segment each time that ids go backwards.
    const documents = products.flatMap(documentsOf).sort((a, b) => a.id - b.id);
    await addDocuments(trx, documents);
  }
}
