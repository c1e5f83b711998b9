import type { ProductCondition, ProductSelection } from "devanture/commerce";
import type { Entry } from "../read/entry";
import type { ListerParts } from "./lister";
import { pageOf } from "./orders";

type Test = (slot: number) => boolean;

function testOf(parts: ListerParts, condition: ProductCondition): Test {
  const { data, index } = parts;
  if ("all" in condition) {
    const tests = condition.all.map((part) => testOf(parts, part));
    return (slot) => tests.every((test) => test(slot));
  }
  if ("any" in condition) {
    const tests = condition.any.map((part) => testOf(parts, part));
    return (slot) => tests.some((test) => test(slot));
  }
  if ("not" in condition) {
    const test = testOf(parts, condition.not);
    return (slot) => !test(slot);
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
    return (slot) => {
      const price = index.prices[slot] ?? 0;
      return price >= min && price <= max;
    };
  }
  const values = new Set(condition.values.map((value) => value.toLowerCase()));
  const wanted = new Uint8Array(index.valueCount);
  for (const { id, value } of data.table.byCode.get(condition.attribute)?.values() ?? []) {
    if (values.has(value.toLowerCase())) wanted[id] = 1;
  }
  return (slot) => index.hasValueIn(slot, wanted);
}

export function selectEntries(parts: ListerParts, selection: ProductSelection): Entry[] {
  const { index, orders } = parts;
  const { where = { all: [] }, sort = "POSITION", descending, limit } = selection;
  const listed = index.flagsOf(index.listed);
  const meets = testOf(parts, where);
  const keeps: Test = (slot) => listed[slot] === 1 && meets(slot);
  return index.entriesAt(pageOf(orders.by(sort, descending), keeps, 0, limit));
}
