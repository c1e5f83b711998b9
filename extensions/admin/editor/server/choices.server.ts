import type { CatalogBackend, ContentBackend, Product } from "devanture/commerce";
import type { Database } from "devanture/local-store/back-office";
import { matcherOf } from "../../search.server";
import type { Choice } from "../protocol";

const MAX_FOUND = 30;

/** Those that have these ids, or else those that match some words. */
export interface ChoiceQuery {
  ids: string[];
  search: string;
}

function fromProduct({ sku, name, image }: Product): Choice {
  return { id: sku, label: name, detail: sku, image: image?.src };
}

export async function productChoices(
  catalog: CatalogBackend,
  { ids, search }: ChoiceQuery,
): Promise<Choice[]> {
  if (ids.length > 0) {
    const named = await catalog.products(ids);
    return named.flatMap((product, index) =>
      product ? { ...fromProduct(product), id: ids[index] ?? "" } : [],
    );
  }
  const newest = { filters: [], sort: "NEWEST" as const, page: 1, pageSize: MAX_FOUND };
  const found = search
    ? [...(await catalog.products([search])), ...(await catalog.suggest(search, MAX_FOUND))]
    : (await catalog.list(newest)).items;
  const products = found.filter((product) => product !== null);
  return [...new Map(products.map((product) => [product.sku, fromProduct(product)])).values()];
}

export async function categoryChoices(
  catalog: CatalogBackend,
  { ids, search }: ChoiceQuery,
): Promise<Choice[]> {
  const trails = new Map<string | null, string[]>();
  const choices = (await catalog.categories()).map(({ id, parentId, name }) => {
    const above = trails.get(parentId) ?? [];
    trails.set(id, [...above, name]);
    return { id, label: name, detail: above.join(" › ") };
  });
  if (ids.length > 0) return choices.filter(({ id }) => ids.includes(id));
  const matches = matcherOf(search);
  return choices.filter(({ label, detail }) => matches(`${label} ${detail}`)).slice(0, MAX_FOUND);
}

export async function contentChoices(
  kind: "page" | "block",
  { db, content }: { db: Database; content: ContentBackend },
  { ids, search }: ChoiceQuery,
): Promise<Choice[]> {
  async function findKeys(): Promise<string[]> {
    const rows = await db
      .selectFrom("contents")
      .select(["identifier", "sourceId", "title"])
      .where("kind", "=", kind)
      .where("enabled", "=", 1)
      .orderBy("identifier")
      .execute();
    const matches = matcherOf(search);
    const found = rows.filter(({ identifier, title }) => matches(`${title} ${identifier}`));
    // Magento knows an imported one by its id alone.
    return [
      ...new Map(found.map((row) => [row.identifier, row.sourceId ?? row.identifier])).values(),
    ];
  }

  const keys = ids.length > 0 ? ids : (await findKeys()).slice(0, MAX_FOUND);
  const shown = await (kind === "page" ? content.pages(keys) : content.blocks(keys));
  return shown.flatMap((each, index) =>
    each ? { id: keys[index] ?? "", label: each.title, detail: each.identifier } : [],
  );
}
