import { Refusal } from "devanture/commerce";
import type { CustomerRow } from "../database/customer-tables";
import type { Database } from "../database/schema";
import { write } from "../sales/write";
import { customerIdOf } from "./tokens";

export function findCustomer(
  db: Database,
  by: "id" | "email",
  value: string,
): Promise<CustomerRow | undefined> {
  return db.selectFrom("customers").selectAll().where(by, "=", value).executeTakeFirst();
}

export async function customerOf(db: Database, token: string): Promise<CustomerRow> {
  const customer = await findCustomer(db, "id", await customerIdOf(db, token));
  if (!customer) throw new Refusal({ code: "LOGIN_REQUIRED" });
  return customer;
}

/** Queues the changes to one account. Gives the row as it is once the lock is held. */
export function lockCustomer(trx: Database, id: string): Promise<CustomerRow | undefined> {
  return trx
    .updateTable("customers")
    .set((eb) => ({ createdAt: eb.ref("createdAt") }))
    .where("id", "=", id)
    .returningAll()
    .executeTakeFirst();
}

/** Changes the account of whoever holds this token, unless it has been revoked meanwhile. */
export function changeAccount<T>(
  db: Database,
  token: string,
  change: (trx: Database, customerId: string) => Promise<T>,
): Promise<T> {
  return write(db, async (trx) => {
    await lockCustomer(trx, await customerIdOf(trx, token));
    return change(trx, await customerIdOf(trx, token));
  });
}
