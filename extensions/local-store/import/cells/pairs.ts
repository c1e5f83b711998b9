import { CellError, quoted } from "./cell-error";
import { unguardItem } from "./guard";
import { parseList } from "./list";
import { EMPTY_VALUE, plainText } from "./text";

const CODE = String.raw`\p{L}[\p{L}\p{N}_ -]{0,79}`;
const NEXT_PAIR = String.raw`\s*(?:,[\s,]*(?=${CODE}=)|,?\s*$)`;
const QUOTED = `"(?:[^"]|"")*"`;
/** A bare value runs up to the next `,code=`, so that it can hold commas. */
const PAIR = new RegExp(
  String.raw`[\s,]*(${CODE})=\s*(?:(${QUOTED}(?:\|${QUOTED})*)|((?:\\.|[^\\]|\\$)*?))${NEXT_PAIR}`,
  "suy",
);

/** `Screen Size` is `screen_size`. */
export function codeOf(name: string): string {
  return name.trim().toLowerCase().replaceAll(" ", "_");
}

function bareItems(text: string): string[] {
  return text === EMPTY_VALUE ? [] : parseList(text, "|").map(unguardItem);
}

function quotedItems(text: string): string[] {
  if (text === `"${EMPTY_VALUE}"`) return [];
  const items = text.match(new RegExp(QUOTED, "g")) ?? [];
  return items.map((item) => item.slice(1, -1).replaceAll('""', '"'));
}

/** The values of `Gym|Yoga`. */
export function parseValues(text: string): string[] {
  return tidy(parseList(text, "|"));
}

function tidy(values: string[]): string[] {
  return [...new Set(values.map(plainText).filter(Boolean))];
}

/** Reads both of Magento's forms: `size=M,use=Gym|Yoga` and `size="M",use="Gym"|"Yoga"`. */
export function splitPairs(text: string): [code: string, items: string[]][] {
  const pairs: [string, string[]][] = [];
  PAIR.lastIndex = 0;
  while (PAIR.lastIndex < text.length) {
    const rest = text.slice(PAIR.lastIndex);
    const [, code, inQuotes, bare = ""] = PAIR.exec(text) ?? [];
    if (code === undefined) {
      throw new CellError(`${quoted(rest)} is not a list of code=value, such as color=Red,size=M.`);
    }
    pairs.push([codeOf(code), inQuotes ? quotedItems(inQuotes) : bareItems(bare)]);
  }
  return pairs;
}

/** Attributes' values by code, as plain text. */
export function parsePairs(text: string): Record<string, string[]> {
  return Object.fromEntries(splitPairs(text).map(([code, items]) => [code, tidy(items)]));
}
