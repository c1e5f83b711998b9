import type { Category } from "./backend";

export class CategoryTree {
  static readonly #made = new WeakMap<Category[], CategoryTree>();
  readonly #byId = new Map<string, Category>();
  readonly #children = new Map<string | null, Category[]>();

  /** A backend that answers with the same list again has it indexed only once. */
  static of(categories: Category[]): CategoryTree {
    const tree = this.#made.get(categories) ?? new CategoryTree(categories);
    this.#made.set(categories, tree);
    return tree;
  }

  private constructor(categories: Category[]) {
    for (const category of categories) {
      this.#byId.set(category.id, category);
      if (category.productCount === 0 || category.inMenu === false) continue;
      const siblings = this.#children.get(category.parentId) ?? [];
      siblings.push(category);
      this.#children.set(category.parentId, siblings);
    }
  }

  get(id: string): Category | null {
    return this.#byId.get(id) ?? null;
  }

  /** Those that hold a product. Null gives the top of the tree. */
  childrenOf(id: string | null): Category[] {
    return this.#children.get(id) ?? [];
  }

  /** From the top of the tree down to this category. */
  trailTo(id: string | null | undefined): Category[] {
    const category = id ? this.get(id) : null;
    return category ? [...this.trailTo(category.parentId), category] : [];
  }
}
