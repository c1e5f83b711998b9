import type { Facet, OptionValue } from "devanture/commerce";
import { isColour, isSize, isYesOrNo } from "../labels/attributes";
import type { ShopData } from "../read/shop-data";
import type { Scan } from "./criteria";
import type { ListingIndex } from "./listing-index";

/** A facet shows its most common values, and those that are selected. */
const MAX_VALUES = 50;

/** An attribute that shoppers can filter by, with all its values in their order. */
export interface FacetDefinition {
  code: string;
  label: string;
  values: (OptionValue & { id: number })[];
}

function rankOf({ code, values }: FacetDefinition): number {
  if (isColour(code)) return 0;
  if (isSize(code)) return 1;
  return values.every(({ value }) => isYesOrNo(value)) ? 3 : 2;
}

export function defineFacets({ table, labels }: ShopData, index: ListingIndex): FacetDefinition[] {
  const uses = new Uint32Array(index.valueCount);
  for (const id of index.valueIds) uses[id] = (uses[id] ?? 0) + 1;

  const definitions: FacetDefinition[] = [];
  for (const [code, known] of table.byCode) {
    const used = [...known.values()].filter(({ id }) => uses[id]);
    const products = used.reduce((sum, { id }) => sum + (uses[id] ?? 0), 0);
    const isNearlyUnique = used.length > MAX_VALUES && used.length > products / 2;
    if (used.length === 0 || isNearlyUnique) continue;
    const values = used.map(({ id, value }) => ({ id, ...labels.value(code, value) }));
    definitions.push({ code, label: labels.attribute(code), values: labels.sorted(code, values) });
  }
  return definitions.sort(
    (a, b) => rankOf(a) - rankOf(b) || labels.collator.compare(a.label, b.label),
  );
}

function mostCommon(values: Facet["values"]): Facet["values"] {
  if (values.length <= MAX_VALUES) return values;
  const kept = new Set(values.toSorted((a, b) => b.count - a.count).slice(0, MAX_VALUES));
  return values.filter((value) => value.selected || kept.has(value));
}

/** Leaves out a facet whose only value is one that every product has. */
export function facetsOf(
  definitions: FacetDefinition[],
  chosen: Map<string, Set<string>>,
  { counts, matches }: Scan,
): Facet[] {
  return definitions.flatMap(({ code, label, values: all }) => {
    const selection = chosen.get(code);
    const values: Facet["values"] = [];
    for (const { id, value, label, swatch } of all) {
      const count = counts[id] ?? 0;
      const selected = selection?.has(value) ?? false;
      if (count > 0 || selected) values.push({ value, label, swatch, count, selected });
    }
    // A value that no product has any more stays, so that the shopper can take it off.
    for (const value of selection ?? []) {
      if (values.some((known) => known.value === value)) continue;
      values.push({ value, label: value, swatch: null, count: 0, selected: true });
    }
    const isUseful =
      values.length > 1 || values.some(({ count, selected }) => selected || count < matches.length);
    return isUseful ? [{ code, label, values: mostCommon(values) }] : [];
  });
}
