import type { OptionValue } from "devanture/commerce";
import { fromJson } from "../../database/json";
import type { AttributeRow } from "../../database/schema";
import { isColour, isSize, isYesOrNo } from "./attributes";
import { commonWordsOf } from "./common-words";
import { sizeRank } from "./sizes";
import { swatchOf } from "./swatches";

/** What the merchant said of an attribute, in one shop's language. */
interface Described {
  label: string;
  labels: Map<string, string>;
  options: Map<string, { rank: number; swatch?: string }>;
}

function describe(row: AttributeRow, views: readonly string[]): Described {
  const storeViews = new Map(Object.entries(fromJson(row.storeViews)));
  const own = views.flatMap((view) => storeViews.get(view) ?? []);
  return {
    label: own.find(({ label }) => label)?.label ?? row.label,
    labels: new Map(own.toReversed().flatMap(({ values = {} }) => Object.entries(values))),
    options: new Map(
      fromJson(row.options).map(({ value, swatch }, rank) => [value, { rank, swatch }]),
    ),
  };
}

/** How one shop names and orders attributes and their values. */
export class Labels {
  readonly collator: Intl.Collator;
  readonly #described: Map<string, Described>;
  readonly #common: Map<string, string>;

  constructor(rows: readonly AttributeRow[], views: readonly string[], locale: string) {
    this.collator = new Intl.Collator(locale, { numeric: true });
    this.#described = new Map(rows.map((row) => [row.code, describe(row, views)]));
    this.#common = commonWordsOf(locale);
  }

  isDescribed(code: string): boolean {
    return this.#described.has(code);
  }

  /** `given` is a product's own label for an option. It counts when it says more than the code. */
  attribute(code: string, given?: string): string {
    const described = this.#described.get(code);
    if (described) return described.label;
    const words = code.replaceAll("_", " ").trim();
    if (given && given.toLowerCase() !== words.toLowerCase()) return given;
    return this.#common.get(code) ?? words.charAt(0).toUpperCase() + words.slice(1);
  }

  value(code: string, value: string): OptionValue {
    const described = this.#described.get(code);
    const common = isYesOrNo(value) ? this.#common.get(value.toLowerCase()) : undefined;
    return {
      value,
      label: described?.labels.get(value) ?? common ?? value,
      swatch: described?.options.get(value)?.swatch ?? (isColour(code) ? swatchOf(value) : null),
    };
  }

  /** In the merchant's order, or else from small to large, or else alphabetically. */
  sorted<Value extends OptionValue>(code: string, values: readonly Value[]): Value[] {
    const options = this.#described.get(code)?.options;
    const sized = isSize(code);
    return values
      .map((item) => ({
        item,
        rank: options?.get(item.value)?.rank ?? Number.MAX_SAFE_INTEGER,
        size: sized ? sizeRank(item.value) : 0,
      }))
      .sort(
        (a, b) =>
          a.rank - b.rank || a.size - b.size || this.collator.compare(a.item.label, b.item.label),
      )
      .map(({ item }) => item);
  }
}
