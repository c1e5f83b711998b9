import type { Category } from "devanture/commerce";
import { z } from "zod";
import { idOf, label, listOf, optionalText } from "../client/fields";
import { Operation } from "../client/operation";
import type { Kept } from "../store/kept";
import type { StoreView } from "../store/store-view";
import { mediaPathOf } from "./images";
import { PAGE_SIZE } from "./products";

const LEVELS_AT_ONCE = 4;

const fields = z.object({
  uid: z.string(),
  name: label,
  url_path: optionalText,
  url_suffix: optionalText,
  description: optionalText,
  image: optionalText,
  position: z.number().nullish(),
  product_count: z.number().nullish(),
  include_in_menu: z.number().nullish(),
  is_anchor: z.number().nullish(),
  children_count: optionalText,
});

export type CategoryNode = z.output<typeof fields> & { children: CategoryNode[] };

const node: z.ZodType<CategoryNode> = fields.extend({ children: z.lazy(() => listOf(node)) });

/** Spelt out, since Magento reads how deep to go from the query's own nesting. */
const levels = (count: number): string =>
  Object.keys(fields.shape).join(" ") + (count > 0 ? ` children { ${levels(count - 1)} }` : "");

/** With no filter, it starts from the store's root. */
export const CATEGORIES = new Operation({
  text: `query Categories($filters: CategoryFilterInput) {
    categories(filters: $filters, pageSize: ${PAGE_SIZE}) { items { ${levels(LEVELS_AT_ONCE)} } }
  }`,
  data: z
    .object({ categories: z.object({ items: listOf(node) }) })
    .transform(({ categories }) => categories.items),
  isPublic: true,
  // A picture that is not on Magento's disk is an error, and every page needs the menu.
  tolerates: ({ path }) => path.at(-1) === "image" || path.at(-1) === "description",
});

export interface ShopCategory extends Omit<Category, "alternates"> {
  /** Magento lists the products of an anchor's descendants with its own. */
  isAnchor: boolean;
}

const nodesAt = (nodes: CategoryNode[], depth: number): CategoryNode[] =>
  depth === 0 ? nodes : nodes.flatMap(({ children }) => nodesAt(children, depth - 1));

async function fetchTree(
  { client }: Pick<StoreView, "client">,
  uids?: string[],
): Promise<CategoryNode[]> {
  const tops = await client.run(CATEGORIES, { filters: uids && { category_uid: { in: uids } } });
  const cut = nodesAt(tops, LEVELS_AT_ONCE).filter((each) => Number(each.children_count) > 0);
  for (let start = 0; start < cut.length; start += PAGE_SIZE) {
    const parents = cut.slice(start, start + PAGE_SIZE);
    const deeper = await fetchTree(
      { client },
      parents.map(({ uid }) => uid),
    );
    for (const parent of parents)
      parent.children = deeper.find(({ uid }) => uid === parent.uid)?.children ?? [];
  }
  return tops;
}

function countOf({ product_count, is_anchor, children }: CategoryNode): number {
  const below = is_anchor ? 0 : children.reduce((sum, child) => sum + countOf(child), 0);
  return (product_count ?? 0) + below;
}

/** Parents before children, and siblings in the menu's order. */
export function toCategories(
  view: Pick<StoreView, "pathOf">,
  nodes: CategoryNode[],
  parentId: string | null = null,
): ShopCategory[] {
  const ordered = nodes.toSorted((a, b) => (a.position ?? 0) - (b.position ?? 0));
  return ordered.flatMap((each) => {
    const id = idOf(each.uid);
    const src = mediaPathOf(each.image);
    const category = {
      id,
      parentId,
      name: each.name,
      path: each.url_path
        ? view.pathOf(each.url_path + (each.url_suffix ?? ""))
        : `/category/${id}`,
      description: each.description,
      image: src ? { src, label: null } : null,
      productCount: countOf(each),
      inMenu: each.include_in_menu !== 0,
      isAnchor: each.is_anchor === 1,
    };
    return [category, ...toCategories(view, each.children, id)];
  });
}

/** One shop's category tree, without its root. */
export class Categories {
  readonly view: StoreView;
  readonly #kept: Kept<ShopCategory[]>;

  constructor(view: StoreView) {
    this.view = view;
    this.#kept = view.keep({ madeFrom: ["category"] });
  }

  all(): Promise<ShopCategory[]> {
    return this.#kept.get("", async () => {
      const [root] = await fetchTree(this.view);
      return toCategories(this.view, root?.children ?? []);
    });
  }

  /** The ids to filter on, for the products of these categories and of their descendants. */
  async covering(ids: string[]): Promise<string[]> {
    const covered = new Set<string>();
    const opened = new Set<string | null>();
    for (const { id, parentId, isAnchor } of await this.all()) {
      if (!ids.includes(id) && !opened.has(parentId)) continue;
      covered.add(id);
      if (!isAnchor) opened.add(id);
    }
    return [...covered];
  }
}
