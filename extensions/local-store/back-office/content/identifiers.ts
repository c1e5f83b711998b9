import { HOME_PAGE } from "devanture/commerce";
import type { Shop } from "devanture/core";
import { DEFAULT_VIEW, storeViewsOf } from "../../catalog/store-views";
import { categoryTree, loadCategories } from "../../catalog/stored/category-tree";
import { keyOf } from "../../catalog/url-keys";
import { namesOf } from "../../content/heads";
import type { Database } from "../../database/schema";
import type { ContentDocument, ContentPlace } from "./documents";

/** What the store can't know by itself. */
export interface Site {
  shops: Shop[];
  /** Whether something else than the store's pages answers at this path inside a shop. */
  isRoute(path: string): boolean;
}

const WORD = String.raw`[\p{Ll}\p{Lo}\p{N}][\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}_-]*`;
const WELL_FORMED = new RegExp(`^${WORD}(/${WORD})*(\\.html)?$`, "u");
const LONGEST = 200;

export function shopsOfView(shops: Shop[], view: string): Shop[] {
  return shops.filter((shop) => view === DEFAULT_VIEW || storeViewsOf(shop).includes(view));
}

async function catalogOwner(db: Database, key: string, shops: Shop[]): Promise<string | undefined> {
  const product = await db
    .selectFrom("productValues")
    .innerJoin("products", "products.id", "productValues.productId")
    .select("sku")
    .where("urlKey", "=", key)
    .where("storeView", "in", [DEFAULT_VIEW, ...shops.flatMap(storeViewsOf)])
    .executeTakeFirst();
  if (product) return `the product ${product.sku}`;

  const rows = await loadCategories(db);
  const categories = shops.flatMap((shop) => [...categoryTree(rows, storeViewsOf(shop)).values()]);
  const category = categories.find((node) => node.key === key);
  if (category) return `the category "${category.name}"`;

  const moved = await db
    .selectFrom("redirects")
    .selectAll()
    .where("urlKey", "=", key)
    .executeTakeFirst();
  return moved && `a redirect to the ${moved.kind} ${moved.target}`;
}

async function contentOwner(
  db: Database,
  { id, kind, storeView, published }: ContentPlace & Pick<ContentDocument, "published">,
  identifier: string,
  sharesAShop: (view: string) => boolean,
): Promise<string | undefined> {
  const columns = ["id", "title", "storeView", "identifier"] as const;
  const rows = await db
    .selectFrom("contents")
    .select([...columns, "formerIdentifiers", "sourceId"])
    .where("kind", "=", kind)
    .execute();
  const drafts = await db
    .selectFrom("contentDrafts")
    .select(columns)
    .where((eb) => eb.and({ kind, identifier }))
    .where("id", "not in", db.selectFrom("contents").select("id"))
    .execute();
  const isRival = (row: { id: string; storeView: string }): boolean =>
    row.id !== id && (row.storeView === storeView || sharesAShop(row.storeView));

  const owner = [...rows, ...drafts].find((row) => isRival(row) && row.identifier === identifier);
  if (owner) return `the ${kind} "${owner.title}"`;
  // An import can leave two rows with one former name. Either may take it back.
  if (published && namesOf(published).includes(identifier)) return undefined;

  const rivals = rows.filter(isRival);
  const former = rivals.find((row) => namesOf(row).includes(identifier));
  if (former) {
    return `the ${kind} "${former.title}", which had it before. Release it in that ${kind}'s settings first`;
  }
  const numbered = rivals.find((row) => row.sourceId === identifier);
  return numbered && `the ${kind} "${numbered.title}", whose id it was in Magento`;
}

/** Why a document can't be published under its identifier, or null. */
export async function identifierProblem(
  db: Database,
  document: ContentPlace & Pick<ContentDocument, "fields" | "draft" | "published">,
  site: Site,
): Promise<string | null> {
  const { kind, storeView, draft, published } = document;
  const { identifier } = document.fields;
  if (identifier === published?.identifier) return null;

  const name = kind === "page" ? "URL key" : "identifier";
  const isInherited =
    identifier === draft?.translates || (!!published && namesOf(published).includes(identifier));
  if (!identifier) return `The ${name} is empty.`;
  if (!isInherited && (identifier.length > LONGEST || !WELL_FORMED.test(identifier))) {
    return `The ${name} may hold up to ${LONGEST} lower-case letters, digits and hyphens, such as "summer-sale".`;
  }

  const shops = shopsOfView(site.shops, storeView);
  // Each shop may have a home page of its own, beside the one for all shops.
  const isHome = kind === "page" && identifier === HOME_PAGE;
  const sharesAShop = (view: string): boolean =>
    !isInherited && !isHome && shopsOfView(shops, view).length > 0;
  let owner = await contentOwner(db, document, identifier, sharesAShop);
  if (!owner && kind === "page") {
    const path = `/${identifier}`;
    const key = keyOf(path);
    if (site.isRoute(path)) owner = `the shop's own address ${path}`;
    else if (key) owner = await catalogOwner(db, key, shops);
  }
  return owner ? `The ${name} "${identifier}" is taken by ${owner}.` : null;
}
