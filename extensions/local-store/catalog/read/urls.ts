import type { ResolvedUrl } from "devanture/commerce";
import type { Database } from "../../database/schema";
import { DEFAULT_VIEW } from "../store-views";
import { categoryTree } from "../stored/category-tree";
import { keyOf, pathOf } from "../url-keys";
import type { ShopData } from "./shop-data";

function redirectTo(key: string | undefined): ResolvedUrl | null {
  return key === undefined ? null : { type: "redirect", to: pathOf(key), status: 301 };
}

const idsByKey = (tree: ShopData["tree"]): Map<string, number> =>
  new Map([...tree].map(([id, { key }]) => [key, id]));

/** A page that has the URL now always wins over one that had it, or has it in another shop. */
export function createUrlResolver(
  db: Database,
  data: ShopData,
): (path: string) => Promise<ResolvedUrl | null> {
  const { entries, tree } = data;
  const categories = idsByKey(tree);
  const untranslated = idsByKey(categoryTree([...tree.values()].map(({ row }) => row)));
  const views = [...data.views, DEFAULT_VIEW];

  async function formerOwner(key: string): Promise<string | undefined> {
    const rows = await db.selectFrom("redirects").selectAll().where("urlKey", "=", key).execute();
    return views
      .flatMap((view) => rows.filter(({ storeView }) => storeView === view))
      .map(({ kind, target }) =>
        kind === "product" ? entries.get(target)?.urlKey : tree.get(Number(target))?.key,
      )
      .find((current) => current !== undefined && current !== key);
  }

  async function resolve(key: string): Promise<ResolvedUrl | null> {
    const categoryId = categories.get(key);
    if (categoryId !== undefined) return { type: "category", id: String(categoryId) };

    const rows = await db
      .selectFrom("productValues")
      .innerJoin("products", "products.id", "productId")
      .where("urlKey", "=", key)
      .select("sku")
      .orderBy("productValues.id")
      .execute();
    const named = rows.flatMap(({ sku }) => entries.get(sku) ?? []);
    const owner = named.find(({ urlKey }) => urlKey === key);
    if (owner) return { type: "product", sku: owner.sku };

    const translated = named[0]?.urlKey ?? tree.get(untranslated.get(key) ?? 0)?.key;
    return redirectTo((await formerOwner(key)) ?? translated);
  }

  // Keys are stored in lower case, and Magento answers for one whatever its case.
  return async (path) => {
    const [key, folded] = [keyOf(path), keyOf(path.toLowerCase())];
    const found = key === null ? null : await resolve(key);
    if (found || folded === null || folded === key) return found;
    const inLowerCase = await resolve(folded);
    return inLowerCase && (inLowerCase.type === "redirect" ? inLowerCase : redirectTo(folded));
  };
}
