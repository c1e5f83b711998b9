import type { Kysely } from "kysely";

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  // SQLite adds one column at a time.
  await schema.alterTable("products").addColumn("reservedQuantity", "double precision").execute();
  for (const column of ["minQuantity", "maxQuantity", "quantityStep"]) {
    await schema.alterTable("products").addColumn(column, "integer").execute();
  }
}
