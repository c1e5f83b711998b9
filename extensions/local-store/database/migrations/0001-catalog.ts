import { sql, type ColumnDefinitionBuilder, type Kysely } from "kysely";
import { createSearchTerms } from "../search-terms";

type Column = (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder;

const key: Column = (column) => column.primaryKey().notNull();
const required: Column = (column) => column.notNull();
const product: Column = (column) => column.notNull().references("products.id").onDelete("cascade");

export async function up(db: Kysely<unknown>): Promise<void> {
  const { schema } = db;

  await schema
    .createTable("catalogState")
    .addColumn("id", "integer", key)
    .addColumn("revision", "integer", required)
    .addColumn("structureRevision", "integer", required)
    .execute();
  await sql`insert into "catalogState" values (1, 0, 0)`.execute(db);

  await schema
    .createTable("products")
    .addColumn("id", "integer", key)
    .addColumn("sku", "text", (column) => column.notNull().unique())
    .addColumn("type", "text", required)
    .addColumn("position", "integer", required)
    .addColumn("demo", "smallint", required)
    .addColumn("quantity", "double precision")
    .addColumn("inStock", "smallint", required)
    .addColumn("manageStock", "smallint", required)
    .addColumn("weight", "double precision")
    .addColumn("taxClass", "text")
    .addColumn("categoryIds", "text", required)
    .addColumn("mainImage", "text", required)
    .addColumn("additionalImages", "text", required)
    .addColumn("optionLabels", "text", required)
    .addColumn("revision", "integer", required)
    .addColumn("updatedAt", "text", required)
    .addColumn("createdAt", "text", required)
    .execute();
  await schema.createIndex("productsByRevision").on("products").column("revision").execute();

  // The long texts come last, so that reading the other columns skips their overflow pages.
  await schema
    .createTable("productValues")
    .addColumn("id", "integer", key)
    .addColumn("productId", "integer", product)
    .addColumn("storeView", "text", required)
    .addColumn("name", "text")
    .addColumn("urlKey", "text")
    .addColumn("urlKeyDerived", "smallint", required)
    .addColumn("enabled", "smallint")
    .addColumn("visibility", "text")
    .addColumn("price", "bigint")
    .addColumn("specialPrice", "bigint")
    .addColumn("specialFrom", "text")
    .addColumn("specialTo", "text")
    .addColumn("attributes", "text", required)
    .addColumn("metaTitle", "text")
    .addColumn("metaDescription", "text")
    .addColumn("shortDescription", "text")
    .addColumn("description", "text")
    .addUniqueConstraint("productValuesOnce", ["productId", "storeView"])
    .execute();
  await schema.createIndex("productValuesByUrlKey").on("productValues").column("urlKey").execute();

  await schema
    .createTable("productLinks")
    .addColumn("productId", "integer", product)
    .addColumn("kind", "text", required)
    .addColumn("position", "integer", required)
    .addColumn("targetSku", "text", required)
    .addColumn("selection", "text")
    .addColumn("quantity", "double precision")
    .addPrimaryKeyConstraint("productLinksKey", ["productId", "kind", "position"])
    .execute();
  await schema.createIndex("productLinksByTarget").on("productLinks").column("targetSku").execute();

  await schema
    .createTable("categories")
    .addColumn("id", "integer", key)
    .addColumn("parentId", "integer", (column) =>
      column.references("categories.id").onDelete("cascade"),
    )
    .addColumn("position", "integer", required)
    .addColumn("name", "text", required)
    .addColumn("urlKey", "text", required)
    .addColumn("description", "text")
    .addColumn("image", "text", required)
    .addColumn("storeViews", "text", required)
    .addColumn("updatedAt", "text", required)
    .execute();
  await schema.createIndex("categoriesByParent").on("categories").column("parentId").execute();

  await schema
    .createTable("attributes")
    .addColumn("code", "text", key)
    .addColumn("label", "text", required)
    .addColumn("options", "text", required)
    .addColumn("storeViews", "text", required)
    .execute();

  await schema
    .createTable("redirects")
    .addColumn("urlKey", "text", required)
    .addColumn("storeView", "text", required)
    .addColumn("kind", "text", required)
    .addColumn("target", "text", required)
    .addPrimaryKeyConstraint("redirectsKey", ["urlKey", "storeView"])
    .execute();

  await schema
    .createTable("contents")
    .addColumn("kind", "text", required)
    .addColumn("identifier", "text", required)
    .addColumn("storeView", "text", required)
    .addColumn("sourceId", "text")
    .addColumn("enabled", "smallint", required)
    .addColumn("demo", "smallint", required)
    .addColumn("updatedAt", "text", required)
    .addColumn("title", "text", required)
    .addColumn("heading", "text")
    .addColumn("metaTitle", "text")
    .addColumn("metaDescription", "text")
    .addColumn("content", "text", required)
    .addPrimaryKeyConstraint("contentsKey", ["kind", "identifier", "storeView"])
    .execute();

  await createSearchTerms(db);
}
