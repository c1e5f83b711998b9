import { Kysely, sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "../../../tests/support/temporary-folder";
import { migrate, MIGRATIONS } from "../database/migrate";
import { sqliteDialect } from "../database/sqlite/dialect";
import { register } from "./credentials";
import { Wishlists } from "./wishlists";

test("keeps the wishes that were stored before they had options", async () => {
  const db = new Kysely({ dialect: sqliteDialect(`${await temporaryFolder()}/store.sqlite`) });
  onTestFinished(() => db.destroy());
  await db.transaction().execute((trx) => migrate(trx, MIGRATIONS.slice(0, 3)));
  const customer = { email: "ada@example.com", firstName: "Ada", lastName: "Byron" };
  const token = await register(db, customer, "Correct horse 7");
  await sql`insert into "wishlistItems" select id, 'mug', '2020' from customers`.execute(db);
  await db.transaction().execute((trx) => migrate(trx));

  const wishlists = new Wishlists(db);
  const red = [{ code: "color", value: "Red" }];
  await wishlists.add(token, "mug");
  await wishlists.add(token, "mug", red);
  expect(await wishlists.wishes(token)).toEqual([
    { sku: "mug", options: red },
    { sku: "mug", options: [] },
  ]);
  await db.deleteFrom("customers").execute();
  expect(await db.selectFrom("wishlistItems").selectAll().execute()).toEqual([]);
});
