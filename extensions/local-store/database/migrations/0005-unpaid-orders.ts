import type { Kysely } from "kysely";

/** Orders that are already stored get nulls: they never expire, and count towards no cap. */
export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema.alterTable("orders").addColumn("payBy", "text").execute();
  await schema.alterTable("orders").addColumn("client", "text").execute();
  await schema.alterTable("orders").addColumn("heldUnits", "integer").execute();
  await schema.createIndex("ordersByPayBy").on("orders").columns(["status", "payBy"]).execute();
  await schema.createIndex("ordersByClient").on("orders").column("client").execute();
}
