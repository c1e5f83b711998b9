import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import { openMediaStore } from "devanture/media";
import { openStorage } from "devanture/storage";
import { sql } from "kysely";
import pino from "pino";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { readSettings } from "../../../app/settings/settings";
import { startBucket } from "../../../tests/support/bucket";
import { configurable, simple } from "../../../tests/support/catalog-shop";
import { startPostgres } from "../../../tests/support/postgres";
import { lacksPostgres } from "../../../tests/support/requirements";
import { fillEmptyTables, tablesOf } from "../../../tests/support/tables";
import { temporaryFolder } from "../../../tests/support/temporary-folder";
import { migrate } from "../database/migrate";
import { openDatabase, openUnmigrated } from "../database/open";
import { findDocuments } from "../database/search-terms";
import { createStore } from "../open-store";
import { layoutOf } from "./layout";
import { runBackup } from "./run-backup";
import { readShop } from "./take";

const VIDEO = randomBytes(300_000);
const TEXT = 'Été "q" \\ \u2028 😀\r\n';

const placeWith = async (env = {}) => readSettings(env, await temporaryFolder());
const numbered = (records) => records.map((one, row) => ({ storeView: null, row, ...one }));

async function backup(settings, file, options = {}) {
  let printed = "";
  const output = { write: (text) => (printed += text) };
  await runBackup({ args: [file], options, config: { settings } }, output);
  return printed;
}
const restore = (settings, file) => backup(settings, file, { restore: true });

async function backupOf(settings) {
  const file = path.join(await temporaryFolder(), "shop.gz");
  await backup(settings, file);
  return file;
}

async function open(settings) {
  const db = await openDatabase(settings);
  const storage = await openStorage(settings, pino({ level: "silent" }));
  onTestFinished(async () => void (await Promise.all([db.destroy(), storage.close()])));
  return { settings, db, storage, store: createStore(db), media: openMediaStore(settings) };
}

async function filledShop(env?) {
  const shop = await open(await placeWith(env));
  const products = [
    simple("A", { name: "Teapot", description: TEXT, price: 2 ** 40, weight: 0.1 + 0.2 }),
    ...configurable("T", [[{ size: "S" }]], { categories: [["Home", "Kitchen"]] }),
  ];
  await shop.store.write({
    catalog: { products: numbered(products) },
    content: { records: numbered([{ kind: "page", identifier: "about", content: TEXT }]) },
  });
  await shop.storage.swap({ key: "secret", value: TEXT, expiresAt: null }, null);
  await shop.storage.swap({ key: "session", value: "s", expiresAt: 4e12 }, null);
  await shop.media.put("films/été 1.mp4", VIDEO);
  await shop.media.put("empty.txt", Buffer.of());
  return shop;
}

/** Read without the backup's own code. */
async function contentsOf({ db, storage, media }) {
  const found = { ...(await tablesOf(db)), searched: await findDocuments(db, ["n_teapot"]) };
  for await (const entry of storage.entries()) found[entry.key] = entry;
  for await (const file of media.list()) {
    found[file.path] = (await buffer(await media.read(file.path))).toString("base64");
  }
  return found;
}

async function expectOneMoment(shop) {
  const records = [];
  for await (const record of readShop(shop)) {
    records.push(record);
    if (record.name !== "products") continue;
    await shop.store.write({
      catalog: { products: numbered([simple("TOO-LATE")]), replace: true },
    });
  }
  expect(JSON.stringify(records)).toContain("Teapot");
  expect(JSON.stringify(records)).not.toContain("TOO-LATE");
}

describe.skipIf(lacksPostgres())("with PostgreSQL", () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(() => postgres.stop());

  test("moves every table from SQLite and a folder to PostgreSQL and a bucket, and back", async () => {
    const first = await filledShop();
    // A child that is stored before its parent, with a statement's worth of rows between them.
    const [parent] = await first.db.selectFrom("categories").selectAll().execute();
    const children = Array.from({ length: 30 }, (_, id) => ({
      ...parent,
      id,
      parentId: parent.id,
    }));
    await first.db.insertInto("categories").values(children).execute();
    await fillEmptyTables(first.db);
    const expected = await contentsOf(first);
    for (const rows of Object.values(await tablesOf(first.db))) expect(rows).not.toEqual([]);
    expect(expected.searched).toHaveLength(1);

    const bucket = await startBucket();
    onTestFinished(bucket.stop);
    const second = await placeWith({
      ...bucket.env,
      DATABASE_URL: await postgres.createDatabase(),
    });
    await open(second);
    expect(await restore(second, await backupOf(first.settings))).toMatch(
      /^Restored \d+ rows, 2 media files and 2 stored values/,
    );
    const moved = await open(second);
    expect(await contentsOf(moved)).toEqual(expected);
    // A restore would leave a sequence behind its table, and the next id would collide.
    expect((await sql`select * from pg_sequences`.execute(moved.db)).rows).toEqual([]);

    const third = await placeWith();
    await restore(third, await backupOf(second));
    expect(await contentsOf(await open(third))).toEqual(expected);
  });

  test("copies one moment of PostgreSQL, whatever is written meanwhile", async () => {
    await expectOneMoment(await filledShop({ DATABASE_URL: await postgres.createDatabase() }));
  });
});

test("copies one moment of SQLite, whatever is written meanwhile", async () => {
  await expectOneMoment(await filledShop());
});

test("restores a backup of the first format and schema, and migrates it", async () => {
  const tables = {
    catalogState: [[1, 1, 0]],
    contents: [["page", "about", "", null, 1, 0, "2030-01-01", "About", null, null, null, "Hi"]],
  };
  const records = (await layoutOf(["0001-catalog"])).flatMap(({ name, columns }) => [
    { type: "table", name, columns },
    ...(tables[name] ?? []).map((values) => ({ type: "row", values })),
  ]);
  const header = `{"format":"devanture-backup","version":1,"createdAt":"2030-01-01","migrations":["0001-catalog"]}`;
  const lines = [...records, { type: "end", records: records.length }].map((one) =>
    JSON.stringify(one),
  );
  const file = path.join(await temporaryFolder(), "old.gz");
  await writeFile(file, gzipSync(`${[header, ...lines].join("\n")}\n`));

  const settings = await placeWith();
  await restore(settings, file);
  const { db } = await open(settings);
  expect(await db.selectFrom("contents").selectAll().execute()).toMatchObject([
    { title: "About", content: "Hi" },
  ]);
});

test("backs an older database up without migrating it", async () => {
  const settings = await placeWith();
  const db = await openUnmigrated(settings);
  onTestFinished(() => db.destroy());
  await db.transaction().execute((trx) => migrate(trx, ["0001-catalog"]));
  const [header] = `${gunzipSync(await readFile(await backupOf(settings)))}`.split("\n");
  expect(JSON.parse(header).migrations).toEqual(["0001-catalog"]);
});

test("refuses a cut, damaged, newer or foreign file, and creates nothing", async () => {
  const file = await backupOf((await filledShop()).settings);
  const whole = await readFile(file);
  const edited = (from, to) => gzipSync(`${gunzipSync(whole)}`.replace(from, to));
  const flipped = Buffer.from(whole);
  flipped[whole.length >> 1] ^= 1;
  const target = await placeWith();
  for (const [bytes, message] of [
    [whole.subarray(0, whole.length >> 1), "is cut short"],
    [whole.subarray(0, -1), "is cut short"],
    [edited(/\{"type":"end".*\n/, ""), "is cut short"],
    [flipped, "is damaged"],
    [edited(/\{"type":"row".*\n/, ""), "is damaged"],
    [edited("empty.txt", "../empty.txt"), "is damaged"],
    [edited('"version":1', '"version":2'), "newer Devanture"],
    [edited("0001-catalog", "9999-future"), "newer Devanture"],
    ["sku,name\nA,A\n", "is not a Devanture backup"],
    ["", "Nothing was restored"],
  ]) {
    await writeFile(file, bytes);
    await expect(restore(target, file)).rejects.toThrow(message);
  }
  expect(existsSync(target.dataDir)).toBe(false);
});

test("refuses a database that holds a shop, and changes nothing", async () => {
  const file = await backupOf((await filledShop()).settings);
  const target = await open(await placeWith());
  await target.store.write({ catalog: { products: numbered([simple("MINE")]) } });
  const before = await contentsOf(target);
  await expect(restore(target.settings, file)).rejects.toThrow("already holds a shop");
  expect(await contentsOf(target)).toEqual(before);
});

test("can be run again after a failure, and overwrites no media", async () => {
  const source = await filledShop();
  const file = await backupOf(source.settings);
  const settings = await placeWith();
  const media = openMediaStore(settings);
  await media.put("films", Buffer.from("in the way"));
  await media.put("empty.txt", Buffer.from("newer"));
  await expect(restore(settings, file)).rejects.toThrow(/restore failed.*films/);
  await media.delete("films");
  expect(await restore(settings, file)).toMatch(/Kept 1 media file.*\n {2}empty\.txt/);
  expect(await contentsOf(await open(settings))).toEqual({
    ...(await contentsOf(source)),
    "empty.txt": btoa("newer"),
  });
});

test("writes a private file, never over another, and never of a shop that isn't there", async () => {
  const { settings } = await filledShop();
  const file = await backupOf(settings);
  expect((await stat(file)).mode & 0o777).toBe(0o600);
  await expect(backup(settings, file)).rejects.toThrow("exists, and was left as it is");
  await expect(backup(settings, `${file}/no/folder`)).rejects.toThrow("There is no folder");
  await expect(backup(settings, `${file}/inside`)).rejects.toThrow("The backup failed");
  await expect(backupOf(await placeWith())).rejects.toThrow("There is no shop here");
});
