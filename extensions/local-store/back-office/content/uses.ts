import { HOME_PAGE } from "devanture/commerce";
import type { Shop } from "devanture/core";
import { sql, type RawBuilder } from "kysely";
import { DEFAULT_VIEW, storeViewsOf } from "../../catalog/store-views";
import { encodePath } from "../../catalog/url-keys";
import { loadContentHeads, shownIn, type ContentHead } from "../../content/heads";
import { fromJson } from "../../database/json";
import type { Database } from "../../database/schema";
import { contains } from "../contains";
import type { ContentDocument } from "./documents";
import { withoutName } from "./former-identifiers";
import { shopsOfView, type Site } from "./identifiers";
import { publishedRowOf } from "./publish";
import { referencesIn } from "./references";

/** What can take a key away from a page or a block. */
export type KeyChange = "delete" | "publish" | { release: string };

/** By shop, the keys that would lead nowhere, as `page/<key>` or `block/<key>`. */
type LostKeys = Map<Shop, string[]>;

interface Text {
  label: string;
  storeView: string;
  html: string | null | undefined;
}

const MOST = 20;
const BATCH = 200;

const USED_BY_THE_THEME = new Map([
  [`page/${HOME_PAGE}`, "the shop's home address"],
  ["block/footer_links_block", "the footer"],
]);

async function lostKeys(
  db: Database,
  document: ContentDocument,
  change: KeyChange,
  shops: Shop[],
): Promise<LostKeys> {
  const { kind, storeView, published } = document;
  if (!published) return new Map();
  const isOwn = (head: ContentHead): boolean =>
    head.kind === kind && head.storeView === storeView && head.identifier === published.identifier;
  // What is disabled could be enabled again, so its uses count when it goes for good.
  const before = (await loadContentHeads(db)).map((head): ContentHead =>
    isOwn(head) && change !== "publish" ? { ...head, enabled: 1 } : head,
  );
  const after =
    typeof change === "object"
      ? withoutName(before, published, change.release)
      : before.filter((head) => !isOwn(head));
  if (change === "publish") after.push(publishedRowOf(document, published.updatedAt));

  return new Map(
    shops.map((shop) => {
      const kept = shownIn(after, storeViewsOf(shop));
      const keys = [...shownIn(before, storeViewsOf(shop)).keys()];
      return [shop, keys.filter((key) => !kept.has(key))];
    }),
  );
}

/** A rough first pass, so that few texts need parsing. */
function mayName(keys: string[], ...columns: string[]): RawBuilder<boolean> {
  const names = keys.map((key) => key.slice(key.lastIndexOf("/") + 1));
  const spellings = [...new Set(names.flatMap((name) => [name, encodePath(name)]))];
  const tests = columns.map((column) => {
    const named = spellings.map((text) => contains(column, text));
    const refers = sql`(${contains(column, "{{")} or ${contains(column, "href")})`;
    return sql`(${refers} and (${sql.join(named, sql` or `)}))`;
  });
  return sql`(${sql.join(tests, sql` or `)})`;
}

async function* textsNaming(db: Database, keys: string[], exceptId: string): AsyncIterable<Text> {
  for (const table of ["contents", "contentDrafts"] as const) {
    const rows = await db
      .selectFrom(table)
      .select(["kind", "title", "storeView", "content"])
      .where("id", "<>", exceptId)
      .where(mayName(keys, "content"))
      .orderBy("kind", "desc")
      .orderBy("title")
      .execute();
    for (const { kind, title, storeView, content } of rows) {
      const label = `${table === "contents" ? "" : "a draft of "}the ${kind} "${title}"`;
      yield { label, storeView, html: content };
    }
  }

  const products = db
    .selectFrom("productValues")
    .innerJoin("products", "products.id", "productValues.productId")
    .select(["productValues.id", "sku", "storeView", "description", "shortDescription"])
    .where(mayName(keys, "description", "shortDescription"))
    .orderBy("productValues.id")
    .limit(BATCH);
  for (let last: number | undefined = -1; last !== undefined;) {
    const rows = await products.where("productValues.id", ">", last).execute();
    for (const { sku, storeView, description, shortDescription } of rows) {
      for (const html of [description, shortDescription])
        yield { label: `the product ${sku}`, storeView, html };
    }
    last = rows[BATCH - 1]?.id;
  }

  const categories = await db
    .selectFrom("categories")
    .select(["name", "description", "storeViews"])
    .where(mayName(keys, "description", "storeViews"))
    .execute();
  for (const { name, description, storeViews } of categories) {
    const label = `the category "${name}"`;
    yield { label, storeView: DEFAULT_VIEW, html: description };
    for (const [storeView, own] of Object.entries(fromJson(storeViews)))
      yield { label, storeView, html: own.description };
  }
}

/** Names up to 20 of the things that would lose a block or a link, such as `the page "About us"`. */
export async function usesBrokenBy(
  db: Database,
  document: ContentDocument,
  change: KeyChange,
  { shops }: Site,
): Promise<string[]> {
  const lost = await lostKeys(db, document, change, shops);
  const keys = [...new Set([...lost.values()].flat())];
  if (keys.length === 0) return [];

  const uses = new Set(keys.flatMap((key) => USED_BY_THE_THEME.get(key) ?? []));
  for await (const { label, storeView, html } of textsNaming(db, keys, document.id)) {
    const lostHere = shopsOfView(shops, storeView).flatMap((shop) => lost.get(shop) ?? []);
    if (html && referencesIn(html, shops).some((key) => lostHere.includes(key))) uses.add(label);
    if (uses.size === MOST) break;
  }
  return [...uses];
}
