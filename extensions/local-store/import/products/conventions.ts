import { certainPaths, hasDoubtfulComma, isUsualRoot, type KnownNames } from "../cells/categories";
import { isYearLast, type DateOrder } from "../cells/date";
import { readsBothWays, type DecimalMark } from "../cells/number";
import { splitPrice } from "../cells/price";
import { looseCode, MAGENTO_DEFAULT_VIEW } from "../store-views";
import type { ProductRow, ProductTable } from "./columns";
import { DATES, NUMBERS, surveyOf, type Survey } from "./survey";

export interface GivenConventions {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
}

function onlyOne<T>(found: Set<T | undefined>): T | undefined {
  found.delete(undefined);
  return found.size === 1 ? [...found][0] : undefined;
}

const isAmbiguousNumber = (text: string): boolean =>
  /[.,]\d{3}/.test(text) && readsBothWays(splitPrice(text).amount);

/**
 * How a file writes things. `1.234`, `01/02/2030` and `Shop/Men` each read two ways, so at the
 * first such cell the whole file is read for others that settle it: `12.50`, `31/01/2030`.
 */
export class Conventions {
  decimal: DecimalMark | undefined;
  /** The same, if it was given or if a price proves it. */
  priceDecimal: DecimalMark | undefined;
  dateOrder: DateOrder | undefined;
  categories: KnownNames;
  /** Made only for a file that needs it. */
  survey: Survey | undefined;
  /** It has columns that only Magento's format has. */
  readonly isMagento: boolean;
  readonly #table: ProductTable;

  /** `tops` are the names at the top of the shop's tree, in lower case. */
  constructor(table: ProductTable, given: GivenConventions, tops: ReadonlySet<string>) {
    this.#table = table;
    this.decimal = given.decimal;
    this.priceDecimal = given.decimal;
    this.dateOrder = given.dateOrder;
    this.categories = { roots: new Set(), tops };
    const { positions } = table;
    this.isMagento = positions.has("attribute_set_code") || positions.has("product_websites");
  }

  needSurveyFor(row: ProductRow): boolean {
    if (this.survey) return false;
    if (!this.decimal && NUMBERS.some((column) => isAmbiguousNumber(row.text(column)))) return true;
    if (!this.dateOrder && DATES.some((column) => isYearLast(row.text(column)))) return true;
    const code = looseCode(row.text("store_view_code"));
    if (code === MAGENTO_DEFAULT_VIEW) return true;
    if (code === "" && row.has("product_websites") && !row.text("product_websites")) return true;
    const categories = row.text("categories");
    if (hasDoubtfulComma(categories)) return true;
    return this.isMagento && certainPaths(categories).some(([first = ""]) => !isUsualRoot(first));
  }

  async makeSurvey(): Promise<void> {
    const survey = await surveyOf(this.#table);
    this.survey = survey;
    this.decimal ??= onlyOne(survey.marks);
    if (this.decimal && survey.priceMarks.has(this.decimal)) this.priceDecimal = this.decimal;
    this.dateOrder ??= onlyOne(survey.orders);
    const roots = new Set(this.#rootsOf(survey));
    const tops = [...survey.firstNames.keys(), ...this.categories.tops];
    this.categories = { roots, tops: new Set(tops) };
  }

  /**
   * Magento's exporter starts every path with a root, of which there may be several. A sheet that
   * merely has its columns may not, so there a root is the one name that every path starts with.
   */
  #rootsOf({ firstNames, hasTimestamps }: Survey): string[] {
    if (!this.isMagento) return [];
    const names = [...firstNames.keys()];
    const isExported = hasTimestamps && this.#table.positions.has("product_websites");
    const parents = names.filter((name) => firstNames.get(name));
    if (isExported) return parents;
    return names.length === 1 ? parents.filter((name) => !this.categories.tops.has(name)) : [];
  }
}
