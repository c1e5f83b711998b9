import { countRows } from "../database/count-rows";
import type { CustomerRow } from "../database/customer-tables";
import type { Database } from "../database/schema";
import { contains, wordsToFind } from "./contains";
import { readPage, type Paged } from "./paging";

export interface CustomerSummary extends Omit<CustomerRow, "passwordHash"> {
  /** Those placed with their e-mail address, logged in or not. */
  orders: number;
}

async function countOrders(db: Database, emails: string[]): Promise<Map<string, number>> {
  if (emails.length === 0) return new Map();
  const counts = await db
    .selectFrom("orders")
    .where("email", "in", emails)
    .groupBy("email")
    .select((eb) => ["email", eb.fn.countAll<number>().as("count")])
    .execute();
  return new Map(counts.map(({ email, count }) => [email, count]));
}

/** Those who have an account, the newest first. */
export async function listCustomers(
  db: Database,
  query: string,
  page: number,
): Promise<Paged<CustomerSummary>> {
  let matching = db.selectFrom("customers");
  for (const word of wordsToFind(query)) {
    const columns = ["email", "firstName", "lastName"];
    matching = matching.where((eb) => eb.or(columns.map((column) => contains(column, word))));
  }
  return readPage(page, await countRows(matching), async (offset, limit) => {
    const customers = await matching
      .select(["id", "email", "firstName", "lastName", "createdAt"])
      .orderBy("createdAt", "desc")
      .orderBy("id")
      .limit(limit)
      .offset(offset)
      .execute();
    const orders = await countOrders(
      db,
      customers.map(({ email }) => email),
    );
    return customers.map((customer) => ({ ...customer, orders: orders.get(customer.email) ?? 0 }));
  });
}
