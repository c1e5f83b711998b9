/** In place of a scope, a key or an id: any. */
export const ALL = "all";

/** Names what has changed. A part that is left out means all. */
export interface CacheTarget {
  /** A shop's id. */
  scope?: string;
  /** A kind of thing, such as `product`, or a data loader's name. */
  key?: string;
  id?: string;
}

/** By key, the ids that something was made from. */
export type Tags = Map<string, Set<string>>;

export function addTags(tags: Tags, key: string, ids: Iterable<string>): void {
  const known = tags.get(key) ?? new Set();
  for (const id of ids) known.add(id);
  tags.set(key, known);
}

/** Tells whether the targets touch what one shop made from some tags. */
export function matcherOf(targets: CacheTarget[]): (scope: string, tags: Tags) => boolean {
  const byScope = new Map<string, Tags>();
  for (const { scope = ALL, key = ALL, id = ALL } of targets) {
    const changed: Tags = byScope.get(scope) ?? new Map();
    addTags(changed, key, [id]);
    byScope.set(scope, changed);
  }

  function touches(changed: Tags | undefined, tags: Tags): boolean {
    if (!changed || changed.has(ALL)) return !!changed;
    return [...tags].some(([key, ids]) => {
      const gone = changed.get(key);
      return !!gone && (gone.has(ALL) || ids.has(ALL) || [...ids].some((id) => gone.has(id)));
    });
  }
  return (scope, tags) => touches(byScope.get(ALL), tags) || touches(byScope.get(scope), tags);
}
