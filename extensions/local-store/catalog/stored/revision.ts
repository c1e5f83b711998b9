import type { CatalogStateRow, Database } from "../../database/schema";
import { CHILD_KINDS } from "./products";

/** What a transaction writes on each product that it changes, for servers to reload it. */
export interface Stamp {
  revision: number;
  updatedAt: string;
}

export function readState(db: Database): Promise<CatalogStateRow> {
  return db.selectFrom("catalogState").selectAll().executeTakeFirstOrThrow();
}

/** Queues behind imports, edits and orders until the transaction ends, and makes no shop reload. */
export async function lockCatalog(trx: Database): Promise<void> {
  await trx
    .updateTable("catalogState")
    .set((eb) => ({ revision: eb.ref("revision") }))
    .execute();
}

/** The first step of a transaction that changes what shoppers see. It also queues such writers. */
export async function beginRevision(trx: Database): Promise<Stamp> {
  const { revision } = await trx
    .updateTable("catalogState")
    .set((eb) => ({ revision: eb("revision", "+", 1) }))
    .returning("revision")
    .executeTakeFirstOrThrow();
  return { revision, updatedAt: new Date().toISOString() };
}

/** A configurable or grouped product changes whenever one of its variants or members does. */
export async function stampParents(trx: Database, stamp: Stamp): Promise<void> {
  const parents = trx
    .selectFrom("products as child")
    .innerJoin("productLinks as link", "link.targetSku", "child.sku")
    .where("child.revision", "=", stamp.revision)
    .where("link.kind", "in", CHILD_KINDS)
    .select("link.productId");
  await trx
    .updateTable("products")
    .set(stamp)
    .where("id", "in", parents)
    .where("revision", "<>", stamp.revision)
    .execute();
}

/** Has servers reload every product: for removals, and for a new order. */
export async function stampStructure(trx: Database, { revision }: Stamp): Promise<void> {
  await trx.updateTable("catalogState").set({ structureRevision: revision }).execute();
}
