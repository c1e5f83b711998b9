import type { CategoryRow, ValuesRow } from "../../database/schema";
import type { Problem } from "../records";
import { DEFAULT_VIEW } from "../store-views";
import { categoryTree, categoryViews } from "../stored/category-tree";
import type { CategoryWriter } from "./category-writer";
import { rowOf, type Draft } from "./draft";

/** A page that needs a URL of its own in each store view. */
export interface UrlOwner {
  /** For messages: `the product "MH01"`. */
  readonly title: string;
  readonly field: Problem["field"];
  /** Null where it has no page. */
  keyIn(view: string): string | null;
  /** Where the change names it, if it does. */
  rowIn(view: string): number | undefined;
}

type UrlValues = Pick<ValuesRow, "storeView" | "urlKey" | "visibility">;

type ProductUrl = UrlValues &
  Pick<ValuesRow, "id" | "productId" | "urlKeyDerived"> & { sku: string };

export class ProductOwner implements UrlOwner {
  readonly field = "urlKey";
  readonly translations: UrlValues[] = [];

  constructor(
    private readonly draft: Draft,
    readonly defaults: ProductUrl,
  ) {}

  get title(): string {
    return `the product "${this.defaults.sku}"`;
  }

  keyIn(view: string): string | null {
    const own = this.translations.find(({ storeView }) => storeView === view);
    if ((own?.visibility ?? this.defaults.visibility) === "none") return null;
    return own?.urlKey ?? this.defaults.urlKey;
  }

  rowIn(view: string): number | undefined {
    return rowOf(this.draft, this.defaults.sku, view) ?? rowOf(this.draft, this.defaults.sku);
  }
}

export interface UrlOwners {
  views: string[];
  categories: UrlOwner[];
  products: ProductOwner[];
}

export async function loadUrlOwners(
  draft: Draft,
  writer: CategoryWriter,
  categoryRows: CategoryRow[],
): Promise<UrlOwners> {
  const rows = await draft.trx
    .selectFrom("productValues as v")
    .innerJoin("products as p", "p.id", "v.productId")
    .where((eb) => eb("urlKey", "is not", null).or("visibility", "is not", null))
    .select(["v.id", "productId", "sku", "storeView", "urlKey", "urlKeyDerived", "visibility"])
    .orderBy("v.id")
    .execute();
  const products = new Map<number, ProductOwner>();
  const views = new Set([DEFAULT_VIEW, ...categoryViews(categoryRows)]);
  // A product's default values are always written first, so they have its lowest id.
  for (const row of rows) {
    views.add(row.storeView);
    if (row.storeView === DEFAULT_VIEW) products.set(row.productId, new ProductOwner(draft, row));
    else products.get(row.productId)?.translations.push(row);
  }

  const trees = new Map([...views].map((view) => [view, categoryTree(categoryRows, [view])]));
  const categories = [...categoryTree(categoryRows)].map(([id, { trail }]): UrlOwner => ({
    title: `the category "${trail.map(({ name }) => name).join("/")}"`,
    field: "categories",
    keyIn: (view) => trees.get(view)?.get(id)?.key ?? null,
    rowIn: () => writer.rowOf(id),
  }));
  return { views: [...views], categories, products: [...products.values()] };
}
