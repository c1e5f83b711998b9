import type { ProductCondition, ProductSelection } from "devanture/commerce";
import type { Entry } from "../read/entry";
import { onOffer, unpackVariants, type ListedVariant, type VariantTest } from "../read/variants";
import type { ListerParts } from "./lister";
import type { Repriced } from "./orders";

/** Of a product, or of one of its variants. */
type Test = (slot: number, variant?: ListedVariant) => boolean;

export interface Selected {
  entry: Entry;
  passes: VariantTest;
}

function variantsAt({ data, index }: ListerParts, slot: number): ListedVariant[] | undefined {
  const variants = index.entries[slot]?.variants;
  return variants ? unpackVariants(variants, data.convert) : undefined;
}

function testOf(parts: ListerParts, condition: ProductCondition): Test {
  const { data, index } = parts;
  if ("all" in condition) {
    const tests = condition.all.map((part) => testOf(parts, part));
    return (slot, variant) => tests.every((test) => test(slot, variant));
  }
  if ("any" in condition) {
    const tests = condition.any.map((part) => testOf(parts, part));
    return (slot, variant) => tests.some((test) => test(slot, variant));
  }
  if ("not" in condition) {
    const test = testOf(parts, condition.not);
    return (slot, variant) => !test(slot, variant);
  }
  if ("skus" in condition) {
    const named = new Set(condition.skus.map((sku) => data.entries.get(sku)));
    return (slot) => named.has(index.entries[slot]);
  }
  if ("categoryIds" in condition) {
    const members = condition.categoryIds
      .map((id) => index.inCategory(Number(id)))
      .filter((slots) => slots.length > 0)
      .map((slots) => index.flagsOf(slots));
    return (slot) => members.some((flags) => flags[slot]);
  }
  if ("price" in condition) {
    const { min = -Infinity, max = Infinity } = condition.price;
    return (slot, variant) => {
      const price = variant?.price ?? index.prices[slot] ?? 0;
      return price >= min && price <= max;
    };
  }
  const values = new Set(condition.values.map((value) => value.toLowerCase()));
  const wanted = new Uint8Array(index.valueCount);
  for (const { id, value } of data.table.byCode.get(condition.attribute)?.values() ?? []) {
    if (values.has(value.toLowerCase())) wanted[id] = 1;
  }
  return (slot, variant) => {
    const ids = variant?.valueIds ?? [];
    const own = ids.find((id) => data.table.all[id]?.code === condition.attribute);
    return own === undefined ? index.hasValueIn(slot, wanted) : wanted[own] === 1;
  };
}

export function selectEntries(parts: ListerParts, selection: ProductSelection): Selected[] {
  const { index, orders } = parts;
  const { where = { all: [] }, sort = "POSITION", descending, limit } = selection;
  const listed = index.flagsOf(index.listed);
  const meets = testOf(parts, where);
  const passesAt =
    (slot: number): VariantTest =>
    (variant) =>
      meets(slot, variant);
  const keeps: Test = (slot) =>
    listed[slot] === 1 && (variantsAt(parts, slot)?.some(passesAt(slot)) ?? meets(slot));

  const repriced: Repriced = new Map();
  for (const slot of sort === "PRICE" ? index.listed : []) {
    const variants = variantsAt(parts, slot);
    const shown = variants && onOffer(variants.filter(passesAt(slot)))[0];
    if (shown && shown.price !== index.prices[slot]) repriced.set(slot, shown.price);
  }
  return orders
    .page({ sort, descending, repriced, keeps, offset: 0, limit })
    .flatMap((slot) => index.entriesAt([slot]).map((entry) => ({ entry, passes: passesAt(slot) })));
}
