import { Refusal, type Address, type SavedAddress } from "devanture/commerce";
import { fromJson, toJson } from "../database/json";
import type { Database } from "../database/schema";
import { newId, timeIn } from "../sales/stamps";

const MAX_ADDRESSES = 50;

/** The oldest first. Until one is chosen, that one is the default. */
export async function addressesOf(db: Database, customerId: string): Promise<SavedAddress[]> {
  const rows = await db
    .selectFrom("customerAddresses")
    .selectAll()
    .where("customerId", "=", customerId)
    .orderBy("createdAt")
    .orderBy("id")
    .execute();
  const preferred = rows.find(({ isDefault }) => isDefault) ?? rows[0];
  return rows.map((row) => ({
    id: row.id,
    isDefault: row === preferred,
    address: fromJson(row.address),
  }));
}

export async function saveAddress(
  trx: Database,
  customerId: string,
  given: { id: string | null; address: Address; isDefault: boolean },
): Promise<void> {
  const saved = await addressesOf(trx, customerId);
  const id = given.id ?? newId();
  const address = toJson(given.address);
  const own = trx.updateTable("customerAddresses").where("customerId", "=", customerId);
  if (given.id === null) {
    if (saved.length >= MAX_ADDRESSES) throw new Refusal({ code: "LIST_FULL", max: MAX_ADDRESSES });
    await trx
      .insertInto("customerAddresses")
      .values({ id, customerId, address, isDefault: 0, createdAt: timeIn() })
      .execute();
  } else {
    if (!saved.some((known) => known.id === id)) throw new Refusal({ code: "NOT_FOUND" });
    await own.set({ address }).where("id", "=", id).execute();
  }
  if (!given.isDefault) return;
  await own.set({ isDefault: 0 }).execute();
  await own.set({ isDefault: 1 }).where("id", "=", id).execute();
}

export async function deleteAddress(trx: Database, customerId: string, id: string): Promise<void> {
  const deleted = await trx
    .deleteFrom("customerAddresses")
    .where("customerId", "=", customerId)
    .where("id", "=", id)
    .returning("id")
    .executeTakeFirst();
  if (!deleted) throw new Refusal({ code: "NOT_FOUND" });
}
