import type { RecordType, Visibility } from "../../catalog/records";
import { CellError, quoted } from "./cell-error";
import { looseKey } from "./text";

/** Magento's own words, which the export writes. */
export const VISIBILITY_LABELS: Record<Visibility, string> = {
  none: "Not Visible Individually",
  catalog: "Catalog",
  search: "Search",
  both: "Catalog, Search",
};

const SOLD_TYPES: RecordType[] = ["simple", "virtual", "configurable", "grouped"];

function chooser<T>(choices: [value: T, words: string][], hint: string): (text: string) => T {
  const values = new Map(
    choices.flatMap(([value, words]) => words.split("|").map((word) => [looseKey(word), value])),
  );
  return (text) => {
    const value = text.startsWith("-")
      ? undefined
      : values.get(looseKey(text.replace(/([.,]0+)?(e\+0+)?$/i, "")));
    if (value === undefined)
      throw new CellError(`${quoted(text)} is not understood. Write ${hint}.`);
    return value;
  };
}

const YES = "1|yes|y|true|on|oui|vrai|ja|wahr";
const NO = "0|no|n|false|off|non|faux|nein|falsch";

export const parseYesNo: (text: string) => boolean = chooser(
  [
    [true, `${YES}|in stock`],
    [false, `${NO}|out of stock|sold out`],
  ],
  "yes or no",
);

/** Magento writes 2 for a disabled product. */
export const parseEnabled: (text: string) => boolean = chooser(
  [
    [true, `${YES}|enabled|active|published`],
    [false, `${NO}|2|disabled|inactive|draft|archived`],
  ],
  "yes or no",
);

export const parseVisibility: (text: string) => Visibility = chooser<Visibility>(
  [
    ["none", `${VISIBILITY_LABELS.none}|1|none|hidden|non visible individuellement`],
    ["catalog", `${VISIBILITY_LABELS.catalog}|2|catalogue`],
    ["search", `${VISIBILITY_LABELS.search}|3|recherche`],
    ["both", `${VISIBILITY_LABELS.both}|4|both|visible|catalogue, search|catalogue, recherche`],
  ],
  `one of ${Object.values(VISIBILITY_LABELS).map(quoted).join(", ")}`,
);

export const parseType: (text: string) => RecordType = chooser(
  SOLD_TYPES.map((type) => [type, `${type}|${type} product`]),
  `one of ${SOLD_TYPES.join(", ")}`,
);

/**
 * Magento's types that the shop can't sell, with the gift cards of its extensions. Any other word
 * is a mistake, and skipping its row could drop a product over a typo.
 */
export function isUnsoldType(text: string): boolean {
  return /^(bundle|downloadable)(product)?$|gift(card|voucher|cert)/.test(looseKey(text));
}
