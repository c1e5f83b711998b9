import path from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { readSettings } from "../../app/settings/settings";
import { runBackup } from "../../extensions/local-store/backup/run-backup";
import { openDatabase } from "../../extensions/local-store/database/open";
import { createStore } from "../../extensions/local-store/open-store";
import { backendContract } from "../contract/index";
import { startLocalShop, type LocalShop } from "../contract/local-shop";
import { quantities, Shopper } from "../contract/shopper";
import { startPostgres } from "../support/postgres";
import { lacksPostgres } from "../support/requirements";
import { checkout, startShop } from "../support/shop";
import { tablesOf } from "../support/tables";
import { temporaryFolder } from "../support/temporary-folder";
import { eventually } from "./probes";

function backup(env, file, options = {}) {
  const config = { settings: readSettings(env, checkout) };
  return runBackup({ args: [file], options, config }, { write() {} });
}

describe.skipIf(lacksPostgres())("local-store on PostgreSQL", () => {
  let postgres;
  let shop: LocalShop;
  beforeAll(async () => {
    postgres = await startPostgres();
    shop = await startLocalShop({ DATABASE_URL: await postgres.createDatabase() });
  });
  afterAll(async () => {
    await shop?.stop();
    await postgres.stop();
  });

  backendContract(() => shop.facts);

  test(
    "moves to SQLite and back row for row, and there goes on selling to who was logged in",
    { timeout: 240_000 },
    async () => {
      const shopper = await new Shopper(shop.facts).register();
      const earlier = await shopper.buy({ sku: "MUG" });
      await shopper.add({ sku: "BOWL" });
      await eventually(async () => expect((await tablesOf(shop.db)).outbox).toEqual([]));

      const onSqlite = { FRONT_COMMERCE_DATA_DIR: await temporaryFolder() };
      const onPostgres = {
        FRONT_COMMERCE_DATA_DIR: await temporaryFolder(),
        DATABASE_URL: await postgres.createDatabase(),
      };
      const [there, back] = ["there.gz", "back.gz"].map((name) =>
        path.join(onSqlite.FRONT_COMMERCE_DATA_DIR, name),
      );
      expect((await shop.server.cli("backup", there)).output).toMatch(/^Saved/);
      await backup(onSqlite, there, { restore: true });
      await backup(onSqlite, back);
      await backup(onPostgres, back, { restore: true });

      const db = await openDatabase(readSettings(onPostgres, checkout));
      onTestFinished(() => db.destroy());
      expect(await tablesOf(db)).toEqual(await tablesOf(shop.db));

      const products = [{ storeView: null, row: 1, sku: "PLATE", name: "Plate", price: 900 }];
      await createStore(db).write({ catalog: { products } });
      const moved = await startShop({ env: onPostgres });
      onTestFinished(moved.stop);
      shopper.url = `${moved.url}/en`;
      expect(await shopper.customer()).toMatchObject({ email: shopper.email });
      const later = await shopper.buy({ sku: "PLATE" });
      expect(quantities(later)).toEqual({ BOWL: 1, PLATE: 1 });
      expect(Number(later.number)).toBe(Number(earlier.number) + 1);
      expect(await shopper.order(earlier.id)).toEqual(earlier);
    },
  );
});
