import { randomBytes } from "node:crypto";
import { Refusal } from "devanture/commerce";
import type { CustomerTokenRow } from "../database/customer-tables";
import type { Database } from "../database/schema";
import { DAY_MS, hashOf, HOUR_MS, timeIn } from "../sales/stamps";

type Purpose = CustomerTokenRow["purpose"];

const LIFE_MS: Record<Purpose, number> = { login: 90 * DAY_MS, reset: HOUR_MS };

export async function issueToken(
  db: Database,
  purpose: Purpose,
  customerId: string,
): Promise<string> {
  const token = randomBytes(32).toString("hex");
  await db
    .insertInto("customerTokens")
    .values({ hash: hashOf(token), customerId, purpose, expiresAt: timeIn(LIFE_MS[purpose]) })
    .execute();
  return token;
}

/** The id of the customer whose live token this is. */
export async function holderOf(
  db: Database,
  purpose: Purpose,
  token: string,
): Promise<string | undefined> {
  const found = await db
    .selectFrom("customerTokens")
    .select("customerId")
    .where("hash", "=", hashOf(token))
    .where("purpose", "=", purpose)
    .where("expiresAt", ">", timeIn())
    .executeTakeFirst();
  return found?.customerId;
}

export async function customerIdOf(db: Database, token: string): Promise<string> {
  const id = await holderOf(db, "login", token);
  if (!id) throw new Refusal({ code: "LOGIN_REQUIRED" });
  return id;
}

export async function revokeToken(db: Database, token: string): Promise<void> {
  await db.deleteFrom("customerTokens").where("hash", "=", hashOf(token)).execute();
}
