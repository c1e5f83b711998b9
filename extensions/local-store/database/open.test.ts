import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../tests/support/temporary-folder";
import { openDatabase } from "./open";

test("migrates a new database once when two connections open it together", async () => {
  const folder = await temporaryFolder();
  const both = await Promise.all([
    openDatabase({ dataDir: folder }),
    openDatabase({ dataDir: folder }),
  ]);
  expect(await both[1].selectFrom("catalogState").select("revision").execute()).toEqual([
    { revision: 0 },
  ]);
  await Promise.all(both.map((db) => db.destroy()));
});

test("refuses a database from a newer version, and leaves it untouched", async () => {
  const folder = await temporaryFolder();
  const db = await openDatabase({ dataDir: folder });
  await sql`insert into kysely_migration values ('9999-future', '2099-01-01')`.execute(db);
  await db.destroy();
  const file = path.join(folder, "store.sqlite");
  const before = await readFile(file);
  await expect(openDatabase({ dataDir: folder })).rejects.toThrow(
    /newer Devanture \(migration "9999-future"\)/,
  );
  expect(before.equals(await readFile(file))).toBe(true);
});

test("names a file that is not a database, and leaves it untouched", async () => {
  const folder = await temporaryFolder();
  const file = path.join(folder, "store.sqlite");
  const text = "sku,name,price\n".repeat(100);
  await writeFile(file, text);
  await expect(openDatabase({ dataDir: folder })).rejects.toThrow(
    /store\.sqlite can't be opened.*Restore it/,
  );
  expect(await readFile(file, "utf8")).toBe(text);
});
