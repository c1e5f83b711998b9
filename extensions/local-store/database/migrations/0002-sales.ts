import type { ColumnDefinitionBuilder, Kysely } from "kysely";

type Column = (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder;

const key: Column = (column) => column.primaryKey().notNull();
const required: Column = (column) => column.notNull();
const unique: Column = (column) => column.notNull().unique();
const owner: Column = (column) => column.notNull().references("customers.id").onDelete("cascade");

async function createCustomers({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable("customers")
    .addColumn("id", "text", key)
    .addColumn("email", "text", unique)
    .addColumn("firstName", "text", required)
    .addColumn("lastName", "text", required)
    .addColumn("passwordHash", "text", required)
    .addColumn("createdAt", "text", required)
    .execute();

  await schema
    .createTable("customerTokens")
    .addColumn("hash", "text", key)
    .addColumn("customerId", "text", owner)
    .addColumn("purpose", "text", required)
    .addColumn("expiresAt", "text", required)
    .execute();
  await schema.createIndex("tokensByCustomer").on("customerTokens").column("customerId").execute();

  await schema
    .createTable("customerAddresses")
    .addColumn("id", "text", key)
    .addColumn("customerId", "text", owner)
    .addColumn("isDefault", "smallint", required)
    .addColumn("address", "text", required)
    .addColumn("createdAt", "text", required)
    .execute();
  await schema
    .createIndex("addressesByCustomer")
    .on("customerAddresses")
    .column("customerId")
    .execute();

  await schema
    .createTable("wishlistItems")
    .addColumn("customerId", "text", owner)
    .addColumn("sku", "text", required)
    .addColumn("addedAt", "text", required)
    .addPrimaryKeyConstraint("wishlistItemsKey", ["customerId", "sku"])
    .execute();
}

async function createCarts({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable("coupons")
    .addColumn("id", "text", key)
    .addColumn("code", "text", unique)
    .addColumn("percentOff", "double precision")
    .addColumn("amountOff", "bigint")
    .addColumn("startsOn", "text")
    .addColumn("endsOn", "text")
    .addColumn("usageLimit", "integer")
    .addColumn("uses", "integer", required)
    .addColumn("enabled", "smallint", required)
    .addColumn("demo", "smallint", required)
    .addColumn("createdAt", "text", required)
    .execute();

  await schema
    .createTable("carts")
    .addColumn("id", "text", key)
    .addColumn("customerId", "text", (column) =>
      column.references("customers.id").onDelete("cascade"),
    )
    .addColumn("couponCode", "text")
    .addColumn("updatedAt", "text", required)
    .execute();
  await schema
    .createIndex("cartsByCustomer")
    .on("carts")
    .columns(["customerId", "updatedAt"])
    .execute();

  await schema
    .createTable("cartLines")
    .addColumn("id", "text", key)
    .addColumn("cartId", "text", (column) =>
      column.notNull().references("carts.id").onDelete("cascade"),
    )
    .addColumn("position", "integer", required)
    .addColumn("sku", "text", required)
    .addColumn("parentSku", "text")
    .addColumn("quantity", "integer", required)
    .addColumn("name", "text", required)
    .addColumn("unitPrice", "bigint", required)
    .addUniqueConstraint("cartLinesOnce", ["cartId", "sku"])
    .execute();
}

async function createOrders({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable("orders")
    .addColumn("id", "text", key)
    .addColumn("number", "integer", unique)
    .addColumn("shopId", "text", required)
    .addColumn("status", "text", required)
    .addColumn("email", "text", required)
    .addColumn("customerId", "text", (column) =>
      column.references("customers.id").onDelete("set null"),
    )
    .addColumn("total", "bigint", required)
    .addColumn("currency", "text", required)
    .addColumn("couponId", "text")
    .addColumn("cartId", "text", required)
    .addColumn("idempotencyKey", "text")
    .addColumn("paymentMethod", "text", required)
    .addColumn("paidOnline", "smallint", required)
    .addColumn("paymentReference", "text")
    .addColumn("paymentUrl", "text")
    .addColumn("paymentDueAt", "text")
    .addColumn("placedAt", "text", required)
    .addColumn("paidAt", "text")
    .addColumn("shippedAt", "text")
    .addColumn("cancelledAt", "text")
    .addColumn("snapshot", "text", required)
    .addUniqueConstraint("ordersOnce", ["cartId", "idempotencyKey"])
    .execute();
  const index = (name: string, columns: string[]): Promise<void> =>
    schema.createIndex(name).on("orders").columns(columns).execute();
  await index("ordersByCustomer", ["customerId", "number"]);
  await index("ordersByStatus", ["status", "number"]);
  await index("ordersByPaymentDue", ["paymentDueAt"]);

  await schema
    .createTable("outbox")
    .addColumn("id", "text", key)
    .addColumn("kind", "text", required)
    .addColumn("shopId", "text", required)
    .addColumn("recipient", "text", required)
    .addColumn("orderId", "text")
    .addColumn("attempts", "integer", required)
    .addColumn("dueAt", "text", required)
    .addColumn("createdAt", "text", required)
    .execute();
  await schema.createIndex("outboxByDue").on("outbox").column("dueAt").execute();
}

export async function up(db: Kysely<unknown>): Promise<void> {
  await createCustomers(db);
  await createCarts(db);
  await createOrders(db);
}
