import { certainPaths } from "../cells/categories";
import { dateOrderOf, isYearLast, parseDate, type DateOrder } from "../cells/date";
import { decimalMarkOf, parseNumber, readsBothWays, type DecimalMark } from "../cells/number";
import { splitPrice } from "../cells/price";
import { singleLine } from "../cells/text";
import { formatNumber } from "../../export/cells";
import { wasExportedAs } from "../../export/checksums";
import { CellError } from "../cells/cell-error";
import { Findings } from "../report/findings";
import { Row } from "../sheet/row";
import { isDefaultCode, looseCode } from "../store-views";
import type { ProductColumn, ProductRow, ProductTable } from "./columns";
import { COLUMN_OF } from "./field-columns";

export const NUMBERS: ProductColumn[] = [
  "price",
  "special_price",
  "qty",
  "weight",
  "out_of_stock_qty",
  "min_cart_qty",
  "max_cart_qty",
  "qty_increments",
];
export const DATES: ProductColumn[] = ["special_price_from_date", "special_price_to_date"];
const TIMESTAMPS: ProductColumn[] = ["created_at", "updated_at"];

/** What a whole file tells, for the cells that can't be read by themselves. */
export interface Survey {
  marks: Set<DecimalMark | undefined>;
  /** Those that prices prove, and not weights or quantities. */
  priceMarks: Set<DecimalMark | undefined>;
  orders: Set<DateOrder | undefined>;
  /** The first name of each category path, in lower case, and whether it has any below it. */
  firstNames: Map<string, boolean>;
  storeCodes: Set<string>;
  /** The SKUs that have a row with no store view. */
  skusWithDefaults: Set<string>;
  namesWebsites: boolean;
  hasTimestamps: boolean;
}

/** The one way of reading a cell that gives what the export wrote there, before a spreadsheet's save. */
function wayOfExport<Way>(
  row: ProductRow,
  field: "specialFrom" | "specialTo" | "weight" | "quantity",
  ways: Way[],
  read: (text: string, way: Way) => string,
): Way | undefined {
  const fitting = ways.filter((way) => {
    try {
      const text = read(row.text(COLUMN_OF[field]), way);
      return wasExportedAs(row.text("export_checksums"), field, text);
    } catch (error) {
      if (error instanceof CellError) return false;
      throw error;
    }
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

function noteFormats(row: ProductRow, { marks, priceMarks, orders }: Survey): void {
  for (const column of NUMBERS) {
    const mark = decimalMarkOf(splitPrice(row.text(column)).amount);
    marks.add(mark);
    if (column.endsWith("price")) priceMarks.add(mark);
  }
  for (const column of [...DATES, ...TIMESTAMPS]) orders.add(dateOrderOf(row.text(column)));
  if (row.text("export_checksums") === "") return;

  for (const field of ["specialFrom", "specialTo"] as const) {
    if (!isYearLast(row.text(COLUMN_OF[field]))) continue;
    orders.add(wayOfExport<DateOrder>(row, field, ["dmy", "mdy"], parseDate));
  }
  for (const field of ["weight", "quantity"] as const) {
    if (!readsBothWays(row.text(COLUMN_OF[field]))) continue;
    const read = (text: string, mark: DecimalMark): string => formatNumber(parseNumber(text, mark));
    marks.add(wayOfExport<DecimalMark>(row, field, ["point", "comma"], read));
  }
}

/** Reads the file once more, from its start. */
export async function surveyOf(table: ProductTable): Promise<Survey> {
  const survey: Survey = {
    marks: new Set(),
    priceMarks: new Set(),
    orders: new Set(),
    firstNames: new Map(),
    storeCodes: new Set(),
    skusWithDefaults: new Set(),
    namesWebsites: false,
    hasTimestamps: false,
  };
  const unheard = new Findings();
  for await (const cells of table.sheet.rows()) {
    const row = new Row(table, cells, unheard);
    noteFormats(row, survey);
    for (const [first = "", ...below] of certainPaths(row.text("categories"))) {
      const name = first.toLowerCase();
      survey.firstNames.set(name, below.length > 0 || survey.firstNames.get(name) === true);
    }
    const code = looseCode(row.text("store_view_code"));
    if (isDefaultCode(code)) survey.skusWithDefaults.add(singleLine(row.text("sku")));
    else survey.storeCodes.add(code);
    survey.namesWebsites ||= row.text("product_websites") !== "";
    survey.hasTimestamps ||= TIMESTAMPS.some((column) => row.text(column) !== "");
  }
  return survey;
}
