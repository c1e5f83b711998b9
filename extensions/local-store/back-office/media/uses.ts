import { escapeAttribute } from "entities";
import { sql, type RawBuilder } from "kysely";
import { encodePath } from "../../catalog/url-keys";
import type { Database } from "../../database/schema";

const MOST = 3;

/** Whether one of these columns names the file, as it is or as a URL, HTML or JSON spells it. */
function mentions(path: string, ...columns: string[]): RawBuilder<boolean> {
  const encoded = encodePath(path);
  const spellings = new Set([
    path,
    encoded,
    encoded.replaceAll("'", "%27"),
    encodeURI(path),
    escapeAttribute(path),
    JSON.stringify(path).slice(1, -1),
  ]);
  // Unlike `like`, this has no wildcards, and minds case in every database.
  const tests = columns.flatMap((column) =>
    [...spellings].map(
      (text) => sql`replace(${sql.ref(column)}, ${text}, '') <> ${sql.ref(column)}`,
    ),
  );
  return sql`(${sql.join(tests, sql` or `)})`;
}

/** Names a few of the things that show a media file, such as `the page "About us"`. */
export async function usesOfMedia(db: Database, path: string): Promise<string[]> {
  const contents = await db
    .selectFrom("contents")
    .select(["kind", "title"])
    .where(mentions(path, "content"))
    .union(
      db.selectFrom("contentDrafts").select(["kind", "title"]).where(mentions(path, "content")),
    )
    .limit(MOST)
    .execute();
  const products = await db
    .selectFrom("products")
    .innerJoin("productValues", "productValues.productId", "products.id")
    .select("sku")
    .distinct()
    .where(mentions(path, "mainImage", "additionalImages", "description", "shortDescription"))
    .limit(MOST)
    .execute();
  const categories = await db
    .selectFrom("categories")
    .select("name")
    .where(mentions(path, "image", "description", "storeViews"))
    .limit(MOST)
    .execute();

  return [
    ...contents.map(({ kind, title }) => `the ${kind} "${title}"`),
    ...products.map(({ sku }) => `the product ${sku}`),
    ...categories.map(({ name }) => `the category "${name}"`),
  ].slice(0, MOST);
}

/** Names a few of the revisions and orders that hold a media file. Neither can be edited. */
export async function pastUsesOfMedia(db: Database, path: string): Promise<string[]> {
  const revisions = await db
    .selectFrom("contentRevisions")
    .select("title")
    .distinct()
    .where(mentions(path, "fields"))
    .orderBy("title")
    .limit(MOST)
    .execute();
  const orders = await db
    .selectFrom("orders")
    .select("number")
    .where(mentions(path, "snapshot"))
    .orderBy("number", "desc")
    .limit(MOST)
    .execute();
  return [
    ...revisions.map(({ title }) => `a revision of "${title}"`),
    ...orders.map(({ number }) => `the order #${number}`),
  ].slice(0, MOST);
}
