import { stripVTControlCharacters } from "node:util";
import { decodeHTMLStrict } from "entities";

/** Magento's way to say "clear this value", since a blank cell keeps it. */
export const EMPTY_VALUE = "__EMPTY__VALUE__";

/** What a spreadsheet leaves in a cell whose formula failed. */
export const FORMULA_ERROR = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!)$/;

/** Without control characters, with Unix line ends, and with accents in one piece. */
export function cleanText(text: string): string {
  if (!/[^\n -~]/.test(text)) return text.trim();
  return stripVTControlCharacters(text)
    .replace(/\r\n?|[\v\f]/g, "\n")
    .replace(/[^\P{Cc}\t\n]|\uFEFF/gu, "")
    .normalize()
    .trim();
}

/** One line, with single spaces. */
export function singleLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/**
 * A name or a label: one line, with entities such as `&trade;` decoded, once. A no-break space
 * stays only if it is written as an entity, since a bare one mostly comes with pasted text.
 */
export function plainText(text: string): string {
  const line = singleLine(text);
  if (!line.includes("&")) return line;
  return cleanText(decodeHTMLStrict(line)).replace(/[^\S\u00A0\u202F]+/g, " ");
}

/** The inverse of `plainText`. An ampersand is escaped only where it would be misread. */
export function encodePlainText(text: string): string {
  const escaped = decodeHTMLStrict(text) === text ? text : text.replaceAll("&", "&amp;");
  return escaped.replaceAll("\u00A0", "&nbsp;").replaceAll("\u202F", "&#8239;");
}

/** `Special Price`, `specialPrice` and `spécial_price` are all `specialprice`. */
export function looseKey(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}
