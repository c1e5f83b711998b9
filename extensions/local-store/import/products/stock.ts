import type { ProductRecord } from "../../catalog/records";
import { CellError, quoted } from "../cells/cell-error";
import { parseYesNo } from "../cells/choice";
import { parseNumber, type DecimalMark } from "../cells/number";
import type { ProductColumn, ProductRow } from "./columns";

type Stock = Pick<ProductRecord, "quantity" | "inStock" | "manageStock" | "weight">;

/** Magento writes 2 for "allow, and notify the customer". */
const parseBackorders = (text: string): boolean => text === "2" || parseYesNo(text);

function readManageStock(row: ProductRow): boolean | undefined {
  const followsConfig = (column: ProductColumn): boolean => row.read(column, parseYesNo) === true;
  if (!followsConfig("use_config_backorders") && row.read("allow_backorders", parseBackorders)) {
    return false;
  }
  // Magento manages stock unless its configuration says otherwise, whatever `manage_stock` holds.
  if (followsConfig("use_config_manage_stock")) return true;
  return row.read("manage_stock", parseYesNo) ?? undefined;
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
    manageStock: readManageStock(row),
    weight: row.read("weight", parseWeight),
  };
}
