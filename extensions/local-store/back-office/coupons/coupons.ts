import { isDeepStrictEqual as same } from "node:util";
import { UserError } from "devanture/core";
import { countRows } from "../../database/count-rows";
import type { CouponRow } from "../../database/sales-tables";
import type { Database } from "../../database/schema";
import { priceFormatOf } from "../../import/cells/price";
import { couponProblem, foldCouponCode } from "../../sales/coupons";
import { newId, timeIn } from "../../sales/stamps";
import { contains } from "../contains";
import { readPage, type Paged } from "../paging";
import { readCoupon, textsOf, type CouponErrors, type CouponTexts } from "./read-coupon";

export interface Coupon extends CouponRow {
  state: "active" | "disabled" | "scheduled" | "expired" | "usedUp";
}

const STATES = {
  COUPON_INVALID: "scheduled",
  COUPON_EXPIRED: "expired",
  COUPON_USED_UP: "usedUp",
} as const;

function couponOf(row: CouponRow): Coupon {
  if (!row.enabled) return { ...row, state: "disabled" };
  const problem = couponProblem(row);
  return { ...row, state: problem ? STATES[problem] : "active" };
}

/** The newest first. */
export async function listCoupons(
  db: Database,
  query: string,
  page: number,
): Promise<Paged<Coupon>> {
  const code = foldCouponCode(query.slice(0, 100));
  const matching = db.selectFrom("coupons").where(contains("code", code));
  return readPage(page, await countRows(matching), async (offset, limit) => {
    const sorted = matching.selectAll().orderBy("createdAt", "desc").orderBy("id");
    return (await sorted.limit(limit).offset(offset).execute()).map(couponOf);
  });
}

export async function openCoupon(
  db: Database,
  id: string,
  currency: string,
): Promise<{ coupon: Coupon; texts: CouponTexts } | undefined> {
  const row = await db.selectFrom("coupons").selectAll().where("id", "=", id).executeTakeFirst();
  return row && { coupon: couponOf(row), texts: textsOf(row, priceFormatOf(currency)) };
}

/** With no id, it makes a new coupon. Its uses, and whether it is enabled, are left as they are. */
export async function saveCoupon(
  db: Database,
  id: string | undefined,
  texts: CouponTexts,
  currency: string,
): Promise<{ code: string } | { errors: CouponErrors }> {
  const read = readCoupon(texts, priceFormatOf(currency));
  if ("errors" in read) return read;
  const { terms } = read;
  const { code } = terms;
  const rivals = db
    .selectFrom("coupons as other")
    .select("other.id")
    .where("other.code", "=", code);
  const write = id
    ? db
        .updateTable("coupons")
        .set({ ...terms, demo: 0 })
        .where("id", "=", id)
        .where((eb) => eb.not(eb.exists(rivals.where("other.id", "<>", id))))
        .returning("id")
    : db
        .insertInto("coupons")
        .values({ ...terms, id: newId(), uses: 0, enabled: 1, demo: 0, createdAt: timeIn() })
        .onConflict((conflict) => conflict.doNothing())
        .returning("id");
  const isSaved = (await write.execute()).length > 0;
  return isSaved ? { code } : { errors: { code: `Another coupon has the code ${code}.` } };
}

export async function enableCoupon(db: Database, id: string, enabled: boolean): Promise<void> {
  await db
    .updateTable("coupons")
    .set({ enabled: enabled ? 1 : 0, demo: 0 })
    .where("id", "=", id)
    .execute();
}

/**
 * Runs a change only if the coupon still reads as a form showed it. Or else it gives the texts that
 * the coupon has now. Uses don't count, or every order would make the form stale.
 */
export function ifCouponUnchanged<Result>(
  db: Database,
  { id, seen, currency }: { id: string; seen: CouponTexts; currency: string },
  change: (trx: Database) => Promise<Result>,
): Promise<Result | { changedTo: CouponTexts }> {
  return db.transaction().execute(async (trx) => {
    // Unlike a select, this holds the row until the transaction ends.
    const row = await trx
      .updateTable("coupons")
      .set({ id })
      .where("id", "=", id)
      .returningAll()
      .executeTakeFirst();
    if (!row) throw new UserError("This coupon no longer exists.");
    const stored = textsOf(row, priceFormatOf(currency));
    return same(stored, seen) ? change(trx) : { changedTo: stored };
  });
}
