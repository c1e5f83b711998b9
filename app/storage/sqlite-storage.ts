import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { Kysely, SqliteDialect } from "kysely";
import { CREATE_TABLE, openSqlStorage, type StorageTables } from "./sql-storage";
import type { Storage } from "./storage";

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
  return openSqlStorage(db);
}
