import { MAX_QUANTITY } from "devanture/commerce";
import type { ProductRecord } from "../../catalog/records";
import { CellError, quoted } from "../cells/cell-error";
import { parseYesNo } from "../cells/choice";
import { parseNumber, type DecimalMark } from "../cells/number";
import type { ProductColumn, ProductRow } from "./columns";

type Counting = Pick<ProductRecord, "manageStock" | "reservedQuantity">;
type Rules = Pick<ProductRecord, "minQuantity" | "maxQuantity" | "quantityStep">;
type Stock = Pick<ProductRecord, "quantity" | "inStock" | "weight"> & Counting & Rules;

/** The columns that Magento disregards when another says to use its configuration. */
const CONFIG_SWITCHES = {
  manage_stock: "use_config_manage_stock",
  allow_backorders: "use_config_backorders",
  out_of_stock_qty: "use_config_min_qty",
  min_cart_qty: "use_config_min_sale_qty",
  max_cart_qty: "use_config_max_sale_qty",
  qty_increments: "use_config_qty_increments",
  enable_qty_increments: "use_config_enable_qty_inc",
} satisfies Partial<Record<ProductColumn, ProductColumn>>;

/** Magento writes 2 for "allow, and notify the customer". */
const parseBackorders = (text: string): boolean => text === "2" || parseYesNo(text);

/** That configuration is not in the file, so it is taken to be `usual`, as Magento comes. */
function readSetting<T>(
  row: ProductRow,
  column: keyof typeof CONFIG_SWITCHES,
  parse: (text: string) => T,
  usual: T,
): T | undefined {
  const own = row.read(column, parse);
  const toggle = CONFIG_SWITCHES[column];
  if (row.read(toggle, parseYesNo) !== true) return own === null ? usual : own;
  if (own !== undefined && own !== null && own !== usual) {
    const message = `${quoted(row.text(column))} is not applied as ${column} on any row where ${toggle} is 1. To apply it, set that to 0.`;
    row.warn("not-applied", column, message);
  }
  return usual;
}

function readCounting(row: ProductRow, mark: DecimalMark | undefined): Counting {
  const isManaged = readSetting(row, "manage_stock", parseYesNo, true);
  const backorders = readSetting(row, "allow_backorders", parseBackorders, false);
  const parseThreshold = (text: string): number | null => parseNumber(text, mark) || null;
  const reservedQuantity = readSetting(row, "out_of_stock_qty", parseThreshold, null);
  // Below zero, the threshold is how far backorders may go.
  const isBounded = (reservedQuantity ?? 0) < 0;
  if (backorders && !isBounded) {
    const message =
      "a product that allows backorders sells whatever its quantity, which is then not counted down.";
    if (isManaged !== false) row.warn("altered", "allow_backorders", message);
    return { manageStock: false, reservedQuantity };
  }
  const manageStock = isManaged ?? (backorders === undefined ? undefined : true);
  if (!isBounded || backorders !== false) return { manageStock, reservedQuantity };
  const message = `${quoted(row.text("out_of_stock_qty"))} is not applied on any row that doesn't allow backorders.`;
  row.warn("not-applied", "out_of_stock_qty", message);
  return { manageStock, reservedQuantity: null };
}

/** A limit that rules out nothing is none: Magento writes 1 as the least, and 0 or 10000 as the most. */
function readRules(row: ProductRow, mark: DecimalMark | undefined): Rules {
  const limit = (
    column: "min_cart_qty" | "max_cart_qty" | "qty_increments",
    round: (value: number) => number,
    isNone: (value: number) => boolean,
  ): number | null | undefined => {
    function parse(text: string): number | null {
      const value = parseNumber(text, mark);
      if (value < 0) throw new CellError(`${quoted(text)} is negative. Write 0 for no limit.`);
      if (isNone(value)) return null;
      const whole = round(value);
      if (whole < 1 || whole > 1e6) {
        throw new CellError(`${quoted(text)} is not a whole number of units, from 1 to a million.`);
      }
      const message = `${quoted(text)} is read as ${whole}, because products sell in whole units.`;
      if (whole !== value) row.warn("altered", column, message);
      return whole;
    }
    return readSetting(row, column, parse, null);
  };

  const step = limit("qty_increments", Math.ceil, (value) => value <= 1);
  const hasSteps = readSetting(row, "enable_qty_increments", parseYesNo, false);
  if (step && hasSteps === false) {
    const message = `${quoted(row.text("qty_increments"))} is not applied as qty_increments on any row where increments are off. Set enable_qty_increments to 1, and use_config_enable_qty_inc to 0.`;
    row.warn("not-applied", "qty_increments", message);
  }
  return {
    minQuantity: limit("min_cart_qty", Math.ceil, (value) => value <= 1),
    maxQuantity: limit("max_cart_qty", Math.floor, (value) => value === 0 || value > MAX_QUANTITY),
    quantityStep: hasSteps === false ? null : step,
  };
}

export function readStock(row: ProductRow, mark: DecimalMark | undefined): Stock {
  const parseWeight = (text: string): number => {
    const weight = parseNumber(text, mark);
    if (weight < 0) throw new CellError(`${quoted(text)} is negative. A weight is zero or more.`);
    return weight;
  };
  return {
    quantity: row.read("qty", (text) => parseNumber(text, mark)),
    inStock: row.read("is_in_stock", parseYesNo) ?? undefined,
    weight: row.read("weight", parseWeight),
    ...readCounting(row, mark),
    ...readRules(row, mark),
  };
}
