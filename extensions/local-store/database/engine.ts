import { SqliteAdapter, type Kysely } from "kysely";

/** Otherwise it is PostgreSQL. Only search, migrating and restoring need to know. */
export function isSqlite<Tables>(db: Kysely<Tables>): boolean {
  return db.getExecutor().adapter instanceof SqliteAdapter;
}
