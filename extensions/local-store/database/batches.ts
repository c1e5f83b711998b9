import { setImmediate as nextTurn } from "node:timers/promises";
import { sql, type InsertObject } from "kysely";
import { isSqlite } from "./engine";
import type { Database, Tables } from "./schema";

export const BATCH_SIZE = 250;

/** Few enough that inserts come in few shapes, which stay prepared. */
export const ROWS_PER_STATEMENT = 25;

export function* chunks<T>(items: readonly T[], size: number = BATCH_SIZE): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** Like `chunks`, but lets the process answer requests between one batch and the next. */
export async function* batches<T>(items: AsyncIterable<T> | Iterable<T>): AsyncGenerator<T[]> {
  let batch: T[] = [];
  for await (const item of items) {
    if (batch.push(item) < BATCH_SIZE) continue;
    yield batch;
    batch = [];
    await nextTurn();
  }
  if (batch.length > 0) yield batch;
}

/** Inserts rows, or overwrites those that have the same key. */
export async function saveRows<Table extends keyof Tables>(
  db: Database,
  table: Table,
  key: (keyof Tables[Table] & string)[],
  rows: readonly InsertObject<Tables, Table>[],
): Promise<void> {
  const updates = Object.keys(rows[0] ?? {})
    .filter((column) => !key.some((part) => part === column))
    .map((column) => sql`${sql.id(column)} = excluded.${sql.id(column)}`);
  const overwrite = sql`
    on conflict (${sql.join(key.map((column) => sql.id(column)))})
    do update set ${sql.join(updates)}`;
  // On PostgreSQL each statement is a round trip.
  for (const some of chunks(rows, isSqlite(db) ? ROWS_PER_STATEMENT : BATCH_SIZE)) {
    await db.insertInto(table).values(some).modifyEnd(overwrite).execute();
  }
}
