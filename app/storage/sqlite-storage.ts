import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { Kysely, SqliteDialect } from "kysely";
import { UnavailableError } from "../server/unavailable-error";
import { CREATE_TABLE, openSqlStorage, type StorageTables } from "./sql-storage";
import type { Storage } from "./storage";

function explainDiskFault(error: unknown): never {
  const isOfDisk = error instanceof Sqlite.SqliteError && /^SQLITE_(FULL|IOERR)/.test(error.code);
  throw isOfDisk ? new UnavailableError("The disk", { cause: error }) : error;
}

export async function openSqliteStorage(dataDir: string): Promise<Storage> {
  const file = path.join(dataDir, "sessions.sqlite");
  await mkdir(dataDir, { recursive: true });
  // It holds the secret. SQLite gives its side files the mode of this one.
  await writeFile(file, "", { flag: "a", mode: 0o600 });
  const database = new Sqlite(file);
  database.pragma("journal_mode = wal");
  database.pragma("synchronous = normal");
  const db = new Kysely<StorageTables>({ dialect: new SqliteDialect({ database }) });
  await CREATE_TABLE.execute(db);
  const stored = openSqlStorage(db);
  return {
    ...stored,
    swap: (entry, expected) => stored.swap(entry, expected).catch(explainDiskFault),
    delete: (key) => stored.delete(key).catch(explainDiskFault),
  };
}
