import { sql } from "kysely";
import { isSqlite } from "../engine";
import type { Database } from "../schema";

// PostgreSQL plans from statistics, which know nothing of what a transaction is loading.

/** Until the transaction ends. A table that was small would be scanned for each row that it gains. */
export async function preferIndexes(trx: Database): Promise<void> {
  if (!isSqlite(trx)) await sql`set local enable_seqscan = off`.execute(trx);
}

/** Makes pages fast from the moment that a large change commits, and not a minute later. */
export async function tidyAfterLoad(trx: Database): Promise<void> {
  if (isSqlite(trx)) return;
  await sql`select gin_clean_pending_list('"searchTermsByTerm"')`.execute(trx);
  await sql`
    analyze (skip_locked) products, "productValues", "productLinks", "searchTerms"`.execute(trx);
}
