import { referencesIn } from "../../back-office/content/references";
import { categoryTree, loadCategories } from "../../catalog/stored/category-tree";
import { keysOf } from "../../content/heads";
import type { ContentRow, Database } from "../../database/schema";
import type { ContentColumn } from "../content/columns";
import type { ChangeList } from "./change-list";
import type { Findings, Place } from "./findings";

/** What is small enough to read whole before and after an import, unlike the products. */
export interface ShopOutline {
  /** Each category's path by its id, in the menu's order. */
  categories: Map<number, string[]>;
  contents: Map<string, ContentRow>;
}

type ContentKey = { kind: string; identifier: string; storeView: string | null };

export const contentKeyOf = ({ kind, identifier, storeView }: ContentKey): string =>
  `the ${kind} "${identifier}"${storeView ? ` of ${storeView}` : ""}`;

export async function readOutline(trx: Database, withContents: boolean): Promise<ShopOutline> {
  const tree = categoryTree(await loadCategories(trx));
  const contents = withContents ? await trx.selectFrom("contents").selectAll().execute() : [];
  return {
    categories: new Map([...tree].map(([id, { trail }]) => [id, trail.map(({ name }) => name)])),
    contents: new Map(contents.map((row) => [contentKeyOf(row), row])),
  };
}

export function compareCategories(
  { categories: before }: ShopOutline,
  { categories: after }: ShopOutline,
  place: Place,
  changes: ChangeList,
): void {
  const nameOf = (path: string[]): string => `the category "${path.join(" > ")}"`;
  for (const [id, path] of before) {
    const now = after.get(id);
    if (!now) changes.add("removed", place, nameOf(path));
    else
      changes.compare(
        { ...place, column: "categories" },
        "a name",
        path.join(" > "),
        now.join(" > "),
      );
  }
  for (const [id, path] of after) if (!before.has(id)) changes.add("added", place, nameOf(path));

  const menu = (one: typeof before, other: typeof before): string =>
    [...one.keys()].flatMap((id) => (other.has(id) && after.get(id)?.at(-1)) || []).join(", ");
  changes.compare(place, "the menu", menu(before, after), menu(after, before));
}

const CONTENT_COLUMNS: [ContentColumn, keyof ContentRow][] = [
  ["title", "title"],
  ["is_active", "enabled"],
  ["content_heading", "heading"],
  ["meta_title", "metaTitle"],
  ["meta_description", "metaDescription"],
  ["content", "content"],
];

/** Warns of each block that goes while a page or a block that stays still shows it. */
export function warnOfLostBlocks(
  { contents: before }: ShopOutline,
  { contents: after }: ShopOutline,
  place: Place,
  findings: Findings,
): void {
  const namesIn = (contents: ShopOutline["contents"]): string[] =>
    [...contents.values()].flatMap((row) => (row.kind === "block" ? keysOf(row) : []));
  const kept = new Set(namesIn(after));
  const lost = new Set(namesIn(before).filter((name) => !kept.has(name)));
  if (lost.size === 0) return;
  for (const [user, { content }] of after) {
    for (const reference of referencesIn(content, [])) {
      const name = reference.replace(/^block\//, "");
      if (name === reference || !lost.has(name)) continue;
      findings.warn("other", place, `${user} shows the block "${name}", which is removed.`);
    }
  }
}

/** Returns how many of the pages and blocks that the files name stay as they were. */
export function compareContents(
  { contents: before }: ShopOutline,
  { contents: after }: ShopOutline,
  { named, elsewhere }: { named: Map<string, Place>; elsewhere: Place },
  changes: ChangeList,
): number {
  for (const key of before.keys()) if (!after.has(key)) changes.add("removed", elsewhere, key);
  let unchanged = 0;
  for (const [key, place] of named) {
    const [old, now] = [before.get(key), after.get(key)];
    if (!now) continue;
    if (!old) changes.add("added", place, key);
    else if (!old.demo && old.updatedAt === now.updatedAt) unchanged++;
    else {
      for (const [column, field] of CONTENT_COLUMNS) {
        changes.compare({ ...place, column }, key, `${old[field] ?? ""}`, `${now[field] ?? ""}`);
      }
    }
  }
  return unchanged;
}
