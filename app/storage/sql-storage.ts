import { sql, type Kysely, type ExpressionBuilder, type Expression } from "kysely";
import type { Storage, StoredEntry } from "./storage";

const SWEEP_EVERY_MS = 10 * 60 * 1000;
const PAGE_SIZE = 1000;

export interface StorageTables {
  storage: StoredEntry;
}

const isAlive = (eb: ExpressionBuilder<StorageTables, "storage">): Expression<boolean | 0 | 1> =>
  eb.or([eb("storage.expiresAt", "is", null), eb("storage.expiresAt", ">", Date.now())]);

export const CREATE_TABLE = sql`
  create table if not exists "storage" (
    "key" text primary key not null, "value" text not null, "expiresAt" double precision
  )`;

export function openSqlStorage(db: Kysely<StorageTables>): Storage {
  const sweep = (): Promise<unknown> =>
    db.deleteFrom("storage").where("expiresAt", "<=", Date.now()).execute();
  // What a failed sweep leaves is never read, and goes with the next.
  const sweeper = setInterval(() => sweep().catch(() => {}), SWEEP_EVERY_MS).unref();
  const alive = () => db.selectFrom("storage").selectAll().where(isAlive);

  return {
    get: async (key) => (await alive().where("key", "=", key).executeTakeFirst())?.value ?? null,
    async swap(entry, expected) {
      const write =
        expected === null
          ? db
              .insertInto("storage")
              .values(entry)
              .onConflict((conflict) =>
                conflict
                  .column("key")
                  .doUpdateSet(entry)
                  .where("storage.expiresAt", "<=", Date.now()),
              )
              .returning("key")
          : db
              .updateTable("storage")
              .set(entry)
              .where("key", "=", entry.key)
              .where("value", "=", expected)
              .where(isAlive)
              .returning("key");
      return (await write.execute()).length > 0;
    },
    async delete(key) {
      await db.deleteFrom("storage").where("key", "=", key).execute();
    },
    async *entries() {
      for (let after: string | undefined = ""; after !== undefined;) {
        const page: StoredEntry[] = await alive()
          .where("key", ">", after)
          .orderBy("key")
          .limit(PAGE_SIZE)
          .execute();
        yield* page;
        after = page.at(-1)?.key;
      }
    },
    close() {
      clearInterval(sweeper);
      return db.destroy();
    },
  };
}
