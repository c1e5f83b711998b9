import { fromJson } from "../../database/json";
import type { CategoryRow } from "../../database/schema";
import { categoryTree } from "../stored/category-tree";
import { pathOf } from "../url-keys";
import type { Draft } from "./draft";

/** Warns of each category that the change leaves with no product, as a new name in its path does. */
export async function checkEmptiedCategories(draft: Draft, rows: CategoryRow[]): Promise<void> {
  if (draft.leftCategories.size === 0) return;
  const tree = categoryTree(rows);
  const trailOf = (id: number): number[] => tree.get(id)?.trail.map((row) => row.id) ?? [];
  const lists = await draft.trx.selectFrom("products").select("categoryIds").distinct().execute();
  const settled = new Set(
    lists.flatMap(({ categoryIds }) => fromJson(categoryIds).flatMap(trailOf)),
  );

  for (const [left, row] of draft.leftCategories) {
    for (const id of trailOf(left)) {
      const category = tree.get(id);
      if (!category || settled.has(id)) continue;
      settled.add(id);
      const message = `the category "${category.name}" is left empty. It leaves the menu, and links to ${pathOf(category.key)} will show no product.`;
      draft.report.warnings.push({ row, field: "categories", message });
    }
  }
}
