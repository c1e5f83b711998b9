import type { CustomerRow } from "../database/sales-tables";
import type { Database } from "../database/schema";
import { contains, wordsToFind } from "./contains";
import { countRows, readPage, type Paged } from "./paging";

export interface CustomerSummary extends Omit<CustomerRow, "passwordHash"> {
  orders: number | null;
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
  return readPage(page, await countRows(matching), (offset, limit) =>
    matching
      .select(["id", "email", "firstName", "lastName", "createdAt"])
      .select((eb) =>
        eb
          .selectFrom("orders")
          .whereRef("orders.customerId", "=", "customers.id")
          .select(eb.fn.countAll<number>().as("count"))
          .as("orders"),
      )
      .orderBy("createdAt", "desc")
      .orderBy("id")
      .limit(limit)
      .offset(offset)
      .execute(),
  );
}
