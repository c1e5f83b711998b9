import { dateOrderOf, isYearLast, type DateOrder } from "../cells/date";
import { decimalMarkOf, readsBothWays, type DecimalMark } from "../cells/number";
import { splitPrice } from "../cells/price";
import { Findings } from "../report/findings";
import { Row } from "../sheet/row";
import type { ProductColumn, ProductRow, ProductTable } from "./columns";

const NUMBERS: ProductColumn[] = ["price", "special_price", "qty", "weight"];
const DATES: ProductColumn[] = ["special_price_from_date", "special_price_to_date"];
const TIMESTAMPS: ProductColumn[] = ["created_at", "updated_at"];

export interface GivenConventions {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
}

function onlyOne<T>(found: Set<T | undefined>): T | undefined {
  found.delete(undefined);
  return found.size === 1 ? [...found][0] : undefined;
}

/**
 * How a file writes numbers and dates. `1.234` and `01/02/2030` read two ways, so at the first such
 * cell the whole file is read for others that settle it: `12.50`, `31/01/2030`.
 */
export class Conventions {
  decimal: DecimalMark | undefined;
  dateOrder: DateOrder | undefined;
  readonly #table: ProductTable;
  #surveyed = false;

  constructor(table: ProductTable, { decimal, dateOrder }: GivenConventions) {
    this.#table = table;
    this.decimal = decimal;
    this.dateOrder = dateOrder;
  }

  needSurveyFor(row: ProductRow): boolean {
    if (this.#surveyed) return false;
    const isAmbiguous = (text: string): boolean =>
      /[.,]\d{3}/.test(text) && readsBothWays(splitPrice(text).amount);
    if (!this.decimal && NUMBERS.some((column) => isAmbiguous(row.text(column)))) return true;
    return !this.dateOrder && DATES.some((column) => isYearLast(row.text(column)));
  }

  async survey(): Promise<void> {
    this.#surveyed = true;
    const marks = new Set<DecimalMark | undefined>();
    const orders = new Set<DateOrder | undefined>();
    const unheard = new Findings();
    for await (const cells of this.#table.sheet.rows()) {
      const row = new Row(this.#table, cells, unheard);
      for (const column of NUMBERS) marks.add(decimalMarkOf(splitPrice(row.text(column)).amount));
      for (const column of [...DATES, ...TIMESTAMPS]) orders.add(dateOrderOf(row.text(column)));
    }
    this.decimal ??= onlyOne(marks);
    this.dateOrder ??= onlyOne(orders);
  }
}
