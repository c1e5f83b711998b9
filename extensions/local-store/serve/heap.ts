import { limitHeapGrowth } from "devanture/core";
import type { Database } from "../database/schema";

const LARGE_CATALOG = 20_000;

/** Beside a large catalogue, the usual share of garbage would be hundreds of megabytes. */
export async function collectSoonerIfLarge(db: Database): Promise<void> {
  const beyond = await db
    .selectFrom("products")
    .select("id")
    .limit(1)
    .offset(LARGE_CATALOG)
    .execute();
  if (beyond.length > 0) limitHeapGrowth(30);
}
