import type { Entry } from "./entry";

const sameIds = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((id, at) => id === b[at]);

/**
 * Points a new entry at another's texts and lists wherever they are equal. Each read from the
 * database makes copies, and keeping those would hold a large catalogue twice during a reload.
 */
export function shareWith(entry: Entry, other: Entry | undefined): void {
  if (!other) return;
  if (entry.sku === other.sku) entry.sku = other.sku;
  if (entry.type === other.type) entry.type = other.type;
  if (entry.visibility === other.visibility) entry.visibility = other.visibility;
  if (entry.taxClass === other.taxClass) entry.taxClass = other.taxClass;
  if (entry.name === other.name) entry.name = other.name;
  if (entry.urlKey === other.urlKey) entry.urlKey = other.urlKey;
  if (entry.imagePath === other.imagePath) entry.imagePath = other.imagePath;
  if (sameIds(entry.categoryIds, other.categoryIds)) entry.categoryIds = other.categoryIds;
  if (sameIds(entry.valueIds, other.valueIds)) entry.valueIds = other.valueIds;
  if (entry.variants && other.variants && sameIds(entry.variants.rows, other.variants.rows)) {
    entry.variants.rows = other.variants.rows;
  }
}
