import type { Database } from "../database/schema";
import { DAY_MS, timeIn } from "./stamps";

const GUEST_CART_MS = 60 * DAY_MS;

/** Deletes dead tokens, and the carts that guests have left alone for 60 days. */
export async function sweep(db: Database): Promise<void> {
  await db.deleteFrom("customerTokens").where("expiresAt", "<=", timeIn()).execute();
  await db
    .deleteFrom("carts")
    .where("customerId", "is", null)
    .where("updatedAt", "<", timeIn(-GUEST_CART_MS))
    .execute();
}
