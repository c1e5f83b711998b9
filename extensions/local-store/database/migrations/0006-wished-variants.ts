import { sql, type Kysely } from "kysely";

/** The options join the primary key, which SQLite can't alter, so the table is made again. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema.alterTable("wishlistItems").renameTo("formerWishlistItems").execute();
  await db.schema
    .createTable("wishlistItems")
    .addColumn("customerId", "text", (column) =>
      column.notNull().references("customers.id").onDelete("cascade"),
    )
    .addColumn("sku", "text", (column) => column.notNull())
    .addColumn("addedAt", "text", (column) => column.notNull())
    .addColumn("options", "text", (column) => column.notNull().defaultTo("[]"))
    .addPrimaryKeyConstraint("wishesKey", ["customerId", "sku", "options"])
    .execute();
  await sql`
    insert into "wishlistItems" ("customerId", "sku", "addedAt")
    select "customerId", "sku", "addedAt" from "formerWishlistItems"`.execute(db);
  await db.schema.dropTable("formerWishlistItems").execute();
}
