import { MAX_QUANTITY } from "devanture/commerce";
import type { ProductRow, ValuesRow } from "../../database/schema";
import { currentMinute, endOf, startOf } from "../read/clock";
import { quantityForSale, smallestLine } from "../read/offer";
import type { ProductRecord } from "../records";
import { linksOf, PARENT_TYPES, type StoredProduct } from "../stored/products";

export type Field = keyof ProductRecord;
type Remark = [field: Field, message: string];

/** A product before and after a record, as seen in that record's store view. */
export interface Effect {
  record: ProductRecord;
  product: StoredProduct;
  row: ProductRow;
  values: ValuesRow;
  /** Undefined for a new product. */
  before: ProductRow | undefined;
  /** For a new product, whether it has that value at all. */
  changed(...fields: (Field & (keyof ProductRow | keyof ValuesRow))[]): boolean;
}

function* priceRemarks({ record, values, before, changed }: Effect): Generator<Remark> {
  const { price, specialPrice, specialFrom, specialTo } = values;
  if (price === 0 && changed("price")) yield ["price", "has a price of 0, so anyone gets it free."];
  if (specialPrice === null) return;
  if (price !== null && specialPrice >= price && changed("price", "specialPrice")) {
    const message = "has a special price that isn't below its price, and so isn't shown.";
    yield [changed("specialPrice") ? "specialPrice" : "price", message];
  } else if (specialTo === null) {
    return;
  } else if (specialFrom !== null && endOf(specialTo) <= startOf(specialFrom)) {
    const message = `has a special price that ends on ${specialTo}, before it starts on ${specialFrom}, and so isn't shown.`;
    if (changed("specialFrom", "specialTo")) {
      yield [changed("specialTo") ? "specialTo" : "specialFrom", message];
    }
  } else if (before && changed("specialPrice") && endOf(specialTo) <= currentMinute()) {
    const message = `keeps the end date of its last special price, ${specialTo}, so this one isn't shown. Set special_price_to_date.`;
    if (record.specialTo === undefined || !changed("specialTo")) yield ["specialPrice", message];
  }
}

function* stockRemarks({ record, row, before, changed }: Effect): Generator<Remark> {
  const { quantity, maxQuantity } = row;
  const smallest = smallestLine(row);
  if (smallest > (maxQuantity ?? MAX_QUANTITY)) {
    const field = (["minQuantity", "quantityStep", "maxQuantity"] as const).find((one) =>
      changed(one),
    );
    const message = `can't be bought: the least that its rules allow is ${smallest}, and the most is ${maxQuantity ?? MAX_QUANTITY}.`;
    if (field) yield [field, message];
  }
  if (!changed("quantity")) return;
  if (quantity === null) {
    if (row.manageStock) yield ["quantity", "is left with no quantity, so it will never run out."];
  } else if (!row.manageStock) {
    const message = "sells whatever its quantity. Set manage_stock to 1 to count it.";
    if (before && !changed("manageStock")) yield ["quantity", message];
  } else if (quantityForSale(row) < 0 && quantity < 0) {
    yield ["quantity", `has a negative quantity, ${quantity}, and is sold out.`];
  } else if (before && record.inStock === undefined && !row.inStock && quantity > 0) {
    yield ["quantity", "is still marked as sold out. Set is_in_stock to 1 to sell it."];
  } else if (!Number.isInteger(quantity)) {
    yield ["quantity", `has a quantity of ${quantity}, of which only whole units are sold.`];
  }
}

function* structureRemarks({ record, product, row, before, changed }: Effect): Generator<Remark> {
  for (const [type, field, kind] of [
    ["configurable", "variants", "variant"],
    ["grouped", "members", "member"],
  ] as const) {
    const has = linksOf(product, kind).length > 0;
    if (row.type === type && !has && (!before || changed("type") || record[field])) {
      yield [field, `is a ${type} product with no ${field}, so it isn't shown.`];
    } else if (row.type !== type && has && (changed("type") || record[field])) {
      yield [field, `is a ${row.type} product, so its ${field} aren't offered. Make it ${type}.`];
    }
  }
  if (!PARENT_TYPES.includes(row.type)) return;
  // Magento's export writes a quantity of 0 on these rows, beside their type.
  for (const field of ["quantity", "reservedQuantity", "minQuantity", "maxQuantity"] as const) {
    const isUpdate = before && record.type === undefined && typeof record[field] === "number";
    if (!isUpdate && !(row[field] && changed(field))) continue;
    yield [field, "sells through its variants or members, so this is not applied. Set theirs."];
  }
}

/** What can be said of a product by itself. */
export function remarksOn(effect: Effect): Remark[] {
  const isParent = PARENT_TYPES.includes(effect.row.type);
  return [
    ...(isParent ? [] : [...priceRemarks(effect), ...stockRemarks(effect)]),
    ...(effect.record.storeView ? [] : structureRemarks(effect)),
  ];
}
