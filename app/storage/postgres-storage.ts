import { PostgresDialect, sql } from "kysely";
import pg from "pg";
import { UserError, messageOf } from "../extension/user-error";
import { CREATE_TABLE, openSqlStorage } from "./sql-storage";
import type { Storage } from "./storage";

const TIMEOUT_MS = 3000;

export async function openPostgresStorage(connectionString: string): Promise<Storage> {
  const pool = new pg.Pool({
    connectionString,
    max: 4,
    connectionTimeoutMillis: TIMEOUT_MS,
    query_timeout: TIMEOUT_MS,
  });
  // A lost connection also fails its query, or is replaced by the next. Unheard, it ends Node.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  try {
    return await openSqlStorage(new PostgresDialect({ pool }), (db) =>
      db.transaction().execute(async (trx) => {
        await sql`select pg_advisory_xact_lock(hashtext('devanture.storage'))`.execute(trx);
        await CREATE_TABLE.execute(trx);
      }),
    );
  } catch (error) {
    throw new UserError(`The database of DATABASE_URL can't be opened: ${messageOf(error)}.`);
  }
}
