import type { CouponProblem } from "devanture/commerce";
import { todaysDate } from "../catalog/read/clock";
import type { CouponRow } from "../database/sales-tables";
import type { Database } from "../database/schema";
import { newId, timeIn } from "./stamps";

/** Shoppers may type a code in any case, and with spaces. */
export function foldCouponCode(code: string): string {
  return code.normalize("NFKC").replace(/\s/g, "").toUpperCase();
}

export function findCoupon(db: Database, code: string): Promise<CouponRow | undefined> {
  const query = db.selectFrom("coupons").selectAll().where("code", "=", foldCouponCode(code));
  return query.executeTakeFirst();
}

/** Null if it applies today. One that has yet to start is not given away. */
export function couponProblem(coupon: CouponRow | undefined): CouponProblem | null {
  const today = todaysDate();
  if (!coupon?.enabled || (coupon.startsOn ?? today) > today) return "COUPON_INVALID";
  if ((coupon.endsOn ?? today) < today) return "COUPON_EXPIRED";
  return coupon.uses >= (coupon.usageLimit ?? Infinity) ? "COUPON_USED_UP" : null;
}

/** False if it has no use left. */
export async function spendCoupon(trx: Database, id: string): Promise<boolean> {
  const spent = await trx
    .updateTable("coupons")
    .set((eb) => ({ uses: eb("uses", "+", 1) }))
    .where("id", "=", id)
    .where((eb) => eb.or([eb("usageLimit", "is", null), eb("uses", "<", eb.ref("usageLimit"))]))
    .returning("id")
    .executeTakeFirst();
  return spent !== undefined;
}

export async function returnCoupon(trx: Database, id: string): Promise<void> {
  await trx
    .updateTable("coupons")
    .set((eb) => ({ uses: eb("uses", "-", 1) }))
    .where("id", "=", id)
    .where("uses", ">", 0)
    .execute();
}

/** Only a shop that shows the demo's products gets it. */
export async function addDemoCoupon(db: Database): Promise<void> {
  const products = db.selectFrom("products").select("id").where("demo", "=", 1).limit(1);
  if (!(await products.executeTakeFirst())) return;
  await db
    .insertInto("coupons")
    .values({
      id: newId(),
      code: "WELCOME10",
      percentOff: 10,
      uses: 0,
      enabled: 1,
      demo: 1,
      createdAt: timeIn(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function removeDemoCoupons(trx: Database): Promise<void> {
  await trx.deleteFrom("coupons").where("demo", "=", 1).execute();
}
