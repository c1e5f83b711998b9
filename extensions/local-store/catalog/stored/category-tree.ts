import { fromJson } from "../../database/json";
import type { CategoryRow, Database } from "../../database/schema";

/** A category as seen through some store views. */
export interface CategoryNode {
  row: CategoryRow;
  name: string;
  description: string | null;
  /** Its URL key after those of its ancestors: `men/tops/jackets`. */
  key: string;
  /** From the top of the tree down to itself. */
  trail: CategoryRow[];
}

export function loadCategories(db: Database): Promise<CategoryRow[]> {
  return db.selectFrom("categories").selectAll().orderBy("id").execute();
}

/** By id. Parents come before their children, and siblings in the menu's order. */
export function categoryTree(
  rows: readonly CategoryRow[],
  views: readonly string[] = [],
): Map<number, CategoryNode> {
  const children = new Map<number | null, CategoryRow[]>();
  for (const row of rows.toSorted((a, b) => a.position - b.position)) {
    const siblings = children.get(row.parentId);
    if (siblings) siblings.push(row);
    else children.set(row.parentId, [row]);
  }

  const tree = new Map<number, CategoryNode>();
  const visit = (parent?: CategoryNode): void => {
    for (const row of children.get(parent?.row.id ?? null) ?? []) {
      const translations = new Map(Object.entries(fromJson(row.storeViews)));
      const own = (field: "name" | "urlKey" | "description"): string | undefined =>
        views.map((view) => translations.get(view)?.[field]).find(Boolean);
      const urlKey = own("urlKey") ?? row.urlKey;
      const node: CategoryNode = {
        row,
        name: own("name") ?? row.name,
        description: own("description") ?? row.description,
        key: parent ? `${parent.key}/${urlKey}` : urlKey,
        trail: [...(parent?.trail ?? []), row],
      };
      tree.set(row.id, node);
      visit(node);
    }
  };
  visit();
  return tree;
}

/** The store views that some category has values for. */
export function categoryViews(rows: readonly CategoryRow[]): string[] {
  return [...new Set(rows.flatMap((row) => Object.keys(fromJson(row.storeViews))))];
}
