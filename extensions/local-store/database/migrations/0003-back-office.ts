import { randomUUID } from "node:crypto";
import type { ColumnDefinitionBuilder, Kysely } from "kysely";

type Column = (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder;

interface Former {
  contents: { id: string; kind: string; identifier: string; storeView: string };
}

const key: Column = (column) => column.primaryKey().notNull();
const required: Column = (column) => column.notNull();

async function identifyContents(db: Kysely<Former>): Promise<void> {
  const contents = db.schema.alterTable("contents");
  await contents.addColumn("id", "text", (column) => required(column).defaultTo("")).execute();
  await contents
    .addColumn("formerIdentifiers", "text", (column) => required(column).defaultTo("[]"))
    .execute();

  const rows = await db
    .selectFrom("contents")
    .select(["kind", "identifier", "storeView"])
    .execute();
  for (const row of rows) {
    await db
      .updateTable("contents")
      .set({ id: randomUUID() })
      .where((eb) => eb.and(row))
      .execute();
  }
  await db.schema.createIndex("contentsById").on("contents").column("id").unique().execute();
}

export async function up(db: Kysely<Former>): Promise<void> {
  const { schema } = db;
  await identifyContents(db);

  await schema
    .createTable("contentDrafts")
    .addColumn("id", "text", key)
    .addColumn("kind", "text", required)
    .addColumn("storeView", "text", required)
    .addColumn("version", "text", required)
    .addColumn("baseVersion", "text")
    .addColumn("translates", "text")
    .addColumn("writer", "text", required)
    .addColumn("savedBy", "text", required)
    .addColumn("savedAt", "text", required)
    .addColumn("identifier", "text", required)
    .addColumn("enabled", "smallint", required)
    .addColumn("title", "text", required)
    .addColumn("heading", "text")
    .addColumn("metaTitle", "text")
    .addColumn("metaDescription", "text")
    .addColumn("content", "text", required)
    .execute();

  await schema
    .createTable("contentRevisions")
    .addColumn("contentId", "text", required)
    .addColumn("number", "integer", required)
    .addColumn("origin", "text", required)
    .addColumn("author", "text")
    .addColumn("savedAt", "text", required)
    .addColumn("version", "text", required)
    .addColumn("title", "text", required)
    .addColumn("fields", "text", required)
    .addPrimaryKeyConstraint("contentRevisionsKey", ["contentId", "number"])
    .execute();

  await schema
    .createTable("staff")
    .addColumn("id", "text", key)
    .addColumn("email", "text", (column) => required(column).unique())
    .addColumn("role", "text", required)
    .addColumn("passwordHash", "text", required)
    .addColumn("loginStamp", "text", required)
    .addColumn("createdAt", "text", required)
    .execute();

  await schema
    .createTable("setupTokens")
    .addColumn("hash", "text", key)
    .addColumn("expiresAt", "text", required)
    .execute();
}
