import { isDeepStrictEqual as same } from "node:util";
import { chunks, saveRows } from "../../database/batches";
import { fromJson, toJson } from "../../database/json";
import type { CategoryRow } from "../../database/schema";
import type { CategoryRecord } from "../records";
import { DEFAULT_VIEW } from "../store-views";
import { categoryTree, categoryViews } from "../stored/category-tree";
import { anyScriptKeyOf, createNumbering } from "../url-keys";
import type { Draft } from "./draft";

/** Imported content names categories by their ids in Magento, which must never hit one of ours. */
const IDS_START_AFTER = 1_000_000;

const NO_DETAILS = { description: null, image: "null", storeViews: "{}" };

const under = (parentId: number | null, text: string): string =>
  `${parentId}/${text.toLowerCase()}`;

/** Grows the tree from the paths that a change names. Names match whatever their case. */
export class CategoryWriter {
  readonly #draft: Draft;
  readonly #before: CategoryRow[];
  readonly #byName: Map<string, CategoryRow>;
  readonly #byId: Map<number, CategoryRow>;
  readonly #keys: Set<string>;
  readonly #numbered = createNumbering();
  /** The row that first names each category: 0 for a `CategoryRecord`. */
  readonly #named = new Map<number, number>();
  /** Those that this change places, and that are no product's first category so far. */
  readonly #secondary = new Set<CategoryRow>();
  readonly #described = new Set<number>();
  #lastId: number;
  #lastPosition: number;

  constructor(draft: Draft, stored: CategoryRow[]) {
    this.#draft = draft;
    this.#before = stored;
    this.#byName = new Map(stored.map((row) => [under(row.parentId, row.name), { ...row }]));
    this.#byId = new Map([...this.#byName.values()].map((row) => [row.id, row]));
    this.#keys = new Set(stored.map((row) => under(row.parentId, row.urlKey)));
    this.#lastId = stored.reduce((last, { id }) => Math.max(last, id), IDS_START_AFTER);
    const lastPosition = stored.reduce((last, { position }) => Math.max(last, position), 0);
    this.#lastPosition = draft.replace ? 0 : lastPosition;
  }

  idsOf(paths: string[][], row: number): number[] {
    const ids = paths.flatMap((names, index) => this.#reach(names, row, index === 0)?.id ?? []);
    return [...new Set(ids)];
  }

  /** The names from the top of the tree down to a category. */
  readonly namesOf = (id: number | null): string[] => {
    const category = id === null ? undefined : this.#byId.get(id);
    return category ? [...this.namesOf(category.parentId), category.name] : [];
  };

  rowOf(id: number): number | undefined {
    return this.#named.get(id);
  }

  describe({ names, description, image, storeViews }: CategoryRecord): void {
    const category = this.#reach(names, 0, true);
    if (!category) return;
    this.#described.add(category.id);
    if (this.#draft.replace) Object.assign(category, NO_DETAILS);
    if (description !== undefined) category.description = description;
    if (image) category.image = toJson(image);
    category.storeViews = toJson({ ...fromJson(category.storeViews), ...storeViews });
  }

  /** Drops the texts, pictures and translations that this change didn't give. */
  forgetDetails(): void {
    for (const category of this.#byName.values()) {
      if (!this.#described.has(category.id)) Object.assign(category, NO_DETAILS);
    }
  }

  async save(): Promise<{ rows: CategoryRow[]; changed: boolean }> {
    const { trx, replace, stamp, isRearranged, report } = this.#draft;
    // "Sale" and its like are named early, beside a department, but belong after the departments.
    for (const category of this.#secondary) category.position = ++this.#lastPosition;
    const keepsAll = !replace || (!isRearranged && report.removed === 0);
    const stays = ({ id }: CategoryRow): boolean => keepsAll || this.#named.has(id);
    const rows = [...this.#byName.values()].filter(stays).sort((a, b) => a.id - b.id);
    const before = new Map(this.#before.map((row) => [row.id, row]));
    // Rows that come as they were say nothing new of the menu, which may have an order of its own.
    for (const row of isRearranged ? [] : rows) {
      row.position = before.get(row.id)?.position ?? row.position;
    }
    const changed = rows.filter((row) => !same(row, before.get(row.id)));
    const removed = this.#before.filter((row) => !stays(row)).map(({ id }) => id);

    for (const row of changed) row.updatedAt = stamp.updatedAt;
    for (const ids of chunks(removed)) {
      await trx.deleteFrom("categories").where("id", "in", ids).execute();
      // An id may be given out again, to a category that has nothing to do with these URLs.
      await trx
        .deleteFrom("redirects")
        .where("kind", "=", "category")
        .where("target", "in", ids.map(String))
        .execute();
    }
    await saveRows(trx, "categories", ["id"], changed);
    if (changed.length > 0) this.#redirectMoved(rows);
    return { rows, changed: changed.length + removed.length > 0 };
  }

  #redirectMoved(rows: CategoryRow[]): void {
    for (const storeView of [DEFAULT_VIEW, ...categoryViews(this.#before)]) {
      const now = categoryTree(rows, [storeView]);
      for (const [id, { key: urlKey }] of categoryTree(this.#before, [storeView])) {
        if ((now.get(id)?.key ?? urlKey) === urlKey) continue;
        this.#draft.redirects.push({ urlKey, storeView, kind: "category", target: String(id) });
      }
    }
  }

  #reach(names: string[], row: number, isFirst: boolean): CategoryRow | undefined {
    let category: CategoryRow | undefined;
    for (const name of names) {
      const parentId = category?.id ?? null;
      const stored = this.#byName.get(under(parentId, name));
      category = stored ?? this.#create(parentId, name);
      if (isFirst && this.#secondary.delete(category)) category.position = ++this.#lastPosition;
      if (this.#named.has(category.id)) continue;
      this.#named.set(category.id, row);
      if (!stored || this.#draft.replace) {
        Object.assign(category, { name, position: ++this.#lastPosition });
        if (!isFirst) this.#secondary.add(category);
      }
    }
    return category;
  }

  #create(parentId: number | null, name: string): CategoryRow {
    const isTaken = (key: string): boolean => this.#keys.has(under(parentId, key));
    const urlKey = this.#numbered(anyScriptKeyOf(name) || "category", isTaken);
    const { updatedAt } = this.#draft.stamp;
    const id = ++this.#lastId;
    const category = { id, parentId, position: 0, name, urlKey, ...NO_DETAILS, updatedAt };
    this.#byName.set(under(parentId, name), category);
    this.#byId.set(id, category);
    this.#keys.add(under(parentId, urlKey));
    return category;
  }
}
