import type { Kysely } from "kysely";

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable("importedEdits")
    .addColumn("sku", "text", (column) => column.notNull())
    .addColumn("storeView", "text", (column) => column.notNull())
    .addColumn("exports", "text", (column) => column.notNull())
    .addPrimaryKeyConstraint("importedEditsKey", ["sku", "storeView"])
    .execute();
}
