import { Refusal, type Wish, type WishlistBackend } from "devanture/commerce";
import { fromJson, toJson, type Json } from "../database/json";
import type { Database } from "../database/schema";
import { timeIn } from "../sales/stamps";
import { changeAccount } from "./rows";
import { customerIdOf } from "./tokens";

const MAX_ITEMS = 200;

/** Part of a wish's key, so the same options always give the same text. */
const keyOf = (options: Wish["options"]): Json<Wish["options"]> =>
  toJson(options.map(({ code, value }) => ({ code, value })));

async function wishesOf(db: Database, customerId: string): Promise<Wish[]> {
  const own = db.selectFrom("wishlistItems").selectAll().where("customerId", "=", customerId);
  const rows = await own.orderBy("addedAt", "desc").orderBy("sku").orderBy("options").execute();
  return rows.map(({ sku, options }) => ({ sku, options: fromJson(options) }));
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
    return [...new Set((await this.wishes(token)).map(({ sku }) => sku))];
  }

  async wishes(token: string): Promise<Wish[]> {
    return wishesOf(this.#db, await customerIdOf(this.#db, token));
  }

  add(token: string, sku: string, chosen: Wish["options"] = []): Promise<void> {
    const options = keyOf(chosen);
    return changeAccount(this.#db, token, async (trx, customerId) => {
      const wishes = await wishesOf(trx, customerId);
      if (wishes.some((wish) => wish.sku === sku && keyOf(wish.options) === options)) return;
      if (wishes.length >= MAX_ITEMS && (await dropDeleted(trx, customerId)) === 0) {
        throw new Refusal({ code: "LIST_FULL", max: MAX_ITEMS });
      }
      await trx
        .insertInto("wishlistItems")
        .values({ customerId, sku, options, addedAt: timeIn() })
        .execute();
    });
  }

  remove(token: string, sku: string, options?: Wish["options"]): Promise<void> {
    return changeAccount(this.#db, token, async (trx, customerId) => {
      const own = trx.deleteFrom("wishlistItems").where("customerId", "=", customerId);
      const wishes = own.where("sku", "=", sku);
      await (options ? wishes.where("options", "=", keyOf(options)) : wishes).execute();
    });
  }
}
