import type { CacheTarget } from "devanture/core";
import type { Entries } from "../catalog/read/entries";
import { keysOf, type ContentHead } from "../content/heads";
import type { Edition } from "./edition";

/** Past this many, naming each product costs more than renewing every page that shows one. */
const MOST_PRODUCTS = 1000;

/** An entry that did not change is the same object in both. */
function changedSkus(before: Entries, after: Entries): Set<string> {
  const skus = new Set<string>();
  for (const [shopId, entries] of before === after ? [] : after.byShop) {
    const former = before.byShop.get(shopId);
    if (former === entries) continue;
    for (const [sku, entry] of entries) if (former?.get(sku) !== entry) skus.add(sku);
    for (const sku of former?.keys() ?? []) if (!entries.has(sku)) skus.add(sku);
  }
  return skus;
}

function changedContent(before: ContentHead[], after: ContentHead[]): CacheTarget[] {
  const spell = (head: ContentHead): string => JSON.stringify(head);
  const without = (heads: ContentHead[], others: ContentHead[]): ContentHead[] => {
    const same = new Set(others.map(spell));
    return heads.filter((head) => !same.has(spell(head)));
  };
  const changed = [...without(before, after), ...without(after, before)];
  // A store view's row also answers to the names of the row whose place it takes.
  const names = new Set(changed.flatMap(keysOf));
  const related = after.filter((head) => keysOf(head).some((key) => names.has(key)));
  return [...new Set([...changed, ...related])].flatMap((head) =>
    keysOf(head).map((id) => ({ key: head.kind, id })),
  );
}

/** What caches must drop when one edition follows another. */
export async function changesBetween(before: Edition, after: Edition): Promise<CacheTarget[]> {
  if (before.structure !== after.structure) return [{}];
  const skus = changedSkus(before.entries, after.entries);
  const products = skus.size > MOST_PRODUCTS ? [undefined] : [...skus];
  const changes: CacheTarget[] = products.map((id) => ({ key: "product", id }));

  // A category's picture, and whether it is shown, come from its products.
  for (const scope of skus.size > 0 ? before.openedShops() : []) {
    const trees = await Promise.all(
      [before, after].map((edition) => edition.shop(scope).catalog.categories()),
    );
    if (JSON.stringify(trees[0]) !== JSON.stringify(trees[1]))
      changes.push({ scope, key: "category" });
  }
  return [...changes, ...changedContent(before.heads, after.heads)];
}
