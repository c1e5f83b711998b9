import Sqlite from "better-sqlite3";
import { UnavailableError, UserError } from "devanture/core";
import { sql, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler, type Dialect } from "kysely";
import type { Database } from "../schema";
import { SqliteDriver } from "./driver";

export function sqliteDialect(file: string): Dialect {
  return {
    createDriver: () => new SqliteDriver(file),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

/** Lets readers go on, on the last committed state, while another process writes. */
export async function enableWriteAheadLog(db: Database): Promise<void> {
  await sql`pragma journal_mode = wal`.execute(db);
}

export function explainOpenFailure(thrown: unknown, file: string): unknown {
  const error = thrown instanceof UnavailableError ? thrown.cause : thrown;
  if (!(error instanceof Sqlite.SqliteError)) return thrown;
  const mend = /^SQLITE_(NOTADB|CORRUPT)/.test(error.code)
    ? "Restore it from a backup, or move it away to start with an empty shop."
    : "Check that its folder is writable and that the disk has room.";
  return new UserError(`The database ${file} can't be opened: ${error.message}. ${mend}`, {
    cause: error,
  });
}
