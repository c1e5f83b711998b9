import { inspect } from "node:util";
import { sql } from "kysely";
import pino from "pino";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { openStorage } from "../../../../app/storage/open-storage";
import { query, startPostgres } from "../../../../tests/support/postgres";
import { lacksPostgres } from "../../../../tests/support/requirements";
import { temporaryFolder } from "../../../../tests/support/temporary-folder";
import { beginRevision, readState } from "../../catalog/stored/revision";
import { createStore } from "../../open-store";
import { DatabaseBusyError } from "../busy";
import { FOR_A_COMMAND, openDatabase } from "../open";
import { addDocuments, findDocuments } from "../search-terms";
import { openSnapshot } from "../snapshot";

describe.skipIf(lacksPostgres())("PostgreSQL", () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres.stop());

  async function open(databaseUrl, options?) {
    const db = await openDatabase({ dataDir: await temporaryFolder(), databaseUrl }, options);
    onTestFinished(() => db.destroy());
    return db;
  }
  const openBoth = async () => [await open(undefined), await open(await postgres.createDatabase())];

  test("is migrated and filled once, when four instances start together", async () => {
    const url = await postgres.createDatabase();
    const all = await Promise.all([open(url), open(url), open(url), open(url)]);
    const first = { content: { records: [] }, onlyIfEmpty: true };
    const reports = await Promise.all(all.map((db) => createStore(db).write(first)));
    expect(reports.filter(({ committed }) => committed)).toHaveLength(1);
  });

  test("is refused and left untouched when a newer version wrote it", async () => {
    const databaseUrl = await postgres.createDatabase();
    await query(databaseUrl, "create table kysely_migration as select '9999-future' as name");
    const storage = await openStorage({ databaseUrl }, pino({ level: "silent" }));
    onTestFinished(() => storage.close());
    expect(await storage.get("maintenance")).toBeNull();
    await expect(open(databaseUrl)).rejects.toThrow(/newer Devanture \(migration "9999-future"\)/);
    expect(
      await query(databaseUrl, "select tablename from pg_tables where schemaname = 'public'"),
    ).toEqual([{ tablename: "kysely_migration" }]);
  });

  test("says why it can't be opened, and never gives the password away", async () => {
    const url = (await postgres.createDatabase()).replace("shop@", "shop:hunter2@");
    const error = await open(`${url}-typo`).catch((thrown) => thrown);
    expect(error.message).toMatch(/DATABASE_URL can't be opened: database "shop\d+-typo" does not/);
    expect(inspect(error, { depth: 10, showHidden: true })).not.toContain("hunter2");
    await expect(open(await postgres.createDatabase("encoding LATIN1"))).rejects.toThrow(
      /is in LATIN1.*UTF8/,
    );
  });

  test("sorts, counts and keeps text as SQLite does", async () => {
    for (const db of await openBoth()) {
      const rows = ["b", "É", "B", "a-b", "ab", "n\0l"].map((code) => ({
        code,
        label: "",
        options: "",
        storeViews: "",
      }));
      await db.insertInto("attributes").values(rows).execute();
      const sorted = await db.selectFrom("attributes").select("code").orderBy("code").execute();
      expect(sorted.map(({ code }) => code)).toEqual(["B", "a-b", "ab", "b", "n\uFFFDl", "É"]);
      await db
        .updateTable("catalogState")
        .set({ revision: 2 ** 40 })
        .execute();
      const totals = sql`select count(*) as n, sum(revision) as total from "catalogState"`;
      expect((await totals.execute(db)).rows).toEqual([{ n: 1, total: 2 ** 40 }]);
    }
  });

  test("finds what SQLite does in a huge document, and by a huge word", async () => {
    const long = `t_${"語".repeat(3000)}`;
    const many = Array.from({ length: 90_000 }, (_, n) => `t_word${n}ofmany`);
    for (const db of await openBoth()) {
      await addDocuments(db, [
        { id: 1, terms: many },
        { id: 2, terms: [long] },
      ]);
      expect(await findDocuments(db, [many.at(-1)])).toEqual([1]);
      expect(await findDocuments(db, [long])).toEqual([2]);
      expect(await findDocuments(db, [], "t_語")).toEqual([2]);
    }
  });

  test("keeps reading while writers queue for a lock, and then tells them that it is busy", async () => {
    const db = await open(await postgres.createDatabase());
    const holder = await db.startTransaction().execute();
    await beginRevision(holder);
    let refused = 0;
    const write = () =>
      db.transaction().execute(async (trx) => {
        await sql`set local lock_timeout = '1s'`.execute(trx);
        return beginRevision(trx);
      });
    const writers = Array.from({ length: 5 }, () => write().finally(() => refused++));
    const outcomes = Promise.allSettled(writers);
    expect([(await readState(db)).revision, refused]).toEqual([0, 0]);
    for (const { reason } of await outcomes) expect(reason).toBeInstanceOf(DatabaseBusyError);
    await holder.rollback().execute();
    expect(await write()).toMatchObject({ revision: 1 });
  });

  test("lets statements and transactions wait their turn, for as long as the line moves", async () => {
    // Either line is longer than any time limit that this patience gives.
    const db = await open(await postgres.createDatabase(), { patienceMs: 500 });
    const work = (on) => sql`select pg_sleep(0.05)`.execute(on);
    const outcomes = await Promise.allSettled([
      ...Array.from({ length: 400 }, () => work(db)),
      ...Array.from({ length: 300 }, () => db.transaction().execute(work)),
    ]);
    expect(outcomes.filter(({ status }) => status === "rejected")).toEqual([]);
  });

  test("leaves a live process its locks, however long it sends nothing in its transaction", async () => {
    const url = await postgres.createDatabase();
    const [shop, command] = [await open(url), await open(url, FOR_A_COMMAND)];
    const [importing, exporting] = [
      await command.startTransaction().execute(),
      await openSnapshot(command),
    ];
    await Promise.all([beginRevision(importing), readState(exporting)]);
    await expect(shop.transaction().execute(beginRevision)).rejects.toThrow(DatabaseBusyError);
    await importing.commit().execute();
    expect([(await readState(shop)).revision, (await readState(exporting)).revision]).toEqual([
      1, 0,
    ]);
    await exporting.rollback().execute();
  });

  test("never reports as kept a transaction that failed or lost its connection", async () => {
    const db = await open(await postgres.createDatabase());
    const endingWith = (statement) =>
      db.transaction().execute(async (trx) => {
        await beginRevision(trx);
        await statement.execute(trx).catch(() => {});
      });
    await expect(endingWith(sql`select 1 / 0`)).rejects.toThrow("was not kept");
    await expect(endingWith(sql`select pg_terminate_backend(pg_backend_pid())`)).rejects.toThrow(
      "unavailable",
    );
    expect((await readState(db)).revision).toBe(0);
  });
});
