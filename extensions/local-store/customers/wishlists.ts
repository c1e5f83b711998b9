import { Refusal, type WishlistBackend } from "devanture/commerce";
import type { Database } from "../database/schema";
import { timeIn } from "../sales/stamps";
import { changeAccount } from "./rows";
import { customerIdOf } from "./tokens";

const MAX_ITEMS = 200;

async function skusOf(db: Database, customerId: string): Promise<string[]> {
  const own = db.selectFrom("wishlistItems").select("sku").where("customerId", "=", customerId);
  const rows = await own.orderBy("addedAt", "desc").orderBy("sku").execute();
  return rows.map(({ sku }) => sku);
}

/** The shopper can't see a product that has been deleted, and so can't remove it. */
async function dropDeleted(trx: Database, customerId: string): Promise<number> {
  const dropped = await trx
    .deleteFrom("wishlistItems")
    .where("customerId", "=", customerId)
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom("products").select("id").whereRef("products.sku", "=", "wishlistItems.sku"),
        ),
      ),
    )
    .returning("sku")
    .execute();
  return dropped.length;
}

export class Wishlists implements WishlistBackend {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  async skus(token: string): Promise<string[]> {
    return skusOf(this.#db, await customerIdOf(this.#db, token));
  }

  add(token: string, sku: string): Promise<void> {
    return changeAccount(this.#db, token, async (trx, customerId) => {
      const skus = await skusOf(trx, customerId);
      if (skus.includes(sku)) return;
      if (skus.length >= MAX_ITEMS && (await dropDeleted(trx, customerId)) === 0) {
        throw new Refusal({ code: "LIST_FULL", max: MAX_ITEMS });
      }
      await trx
        .insertInto("wishlistItems")
        .values({ customerId, sku, addedAt: timeIn() })
        .execute();
    });
  }

  remove(token: string, sku: string): Promise<void> {
    return changeAccount(this.#db, token, async (trx, customerId) => {
      const own = trx.deleteFrom("wishlistItems").where("customerId", "=", customerId);
      await own.where("sku", "=", sku).execute();
    });
  }
}
