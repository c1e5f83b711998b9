import { sql, type RawBuilder } from "kysely";
import { encodePath } from "../../catalog/url-keys";
import type { Database } from "../../database/schema";

const MOST = 3;

/** Names a few of the things that show a media file, such as `the page "About us"`. */
export async function usesOfMedia(db: Database, path: string): Promise<string[]> {
  const spellings = [...new Set([path, encodePath(path)])];
  // Unlike `like`, this has no wildcards, and minds case in every database.
  function mentionedIn(...columns: string[]): RawBuilder<boolean> {
    const tests = columns.flatMap((column) =>
      spellings.map((text) => sql`replace(${sql.ref(column)}, ${text}, '') <> ${sql.ref(column)}`),
    );
    return sql`(${sql.join(tests, sql` or `)})`;
  }

  const contents = await db
    .selectFrom("contents")
    .select(["kind", "title"])
    .where(mentionedIn("content"))
    .union(db.selectFrom("contentDrafts").select(["kind", "title"]).where(mentionedIn("content")))
    .limit(MOST)
    .execute();
  const products = await db
    .selectFrom("products")
    .innerJoin("productValues", "productValues.productId", "products.id")
    .select("sku")
    .distinct()
    .where(mentionedIn("mainImage", "additionalImages", "description", "shortDescription"))
    .limit(MOST)
    .execute();
  const categories = await db
    .selectFrom("categories")
    .select("name")
    .where(mentionedIn("image", "description", "storeViews"))
    .limit(MOST)
    .execute();

  return [
    ...contents.map(({ kind, title }) => `the ${kind} "${title}"`),
    ...products.map(({ sku }) => `the product ${sku}`),
    ...categories.map(({ name }) => `the category "${name}"`),
  ].slice(0, MOST);
}
