import { EMPTY_VALUE, FORMULA_ERROR } from "./text";

const FORMULA = /^\s*[=+\-@＝＋－＠]/;
/** Codes that a spreadsheet would take for numbers, and lose digits of: 00123, 4006381333931, 12E3. */
const FRAGILE_NUMBER = /^(0\d+|\d{12,}|\d+([.,]\d+)?e\+?\d+)$/i;

const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
/** Texts that a spreadsheet would respell as an amount, a date or a flag: 12.50, 1/2, 5%, MAR1, true. */
const READS_AS_VALUE = new RegExp(
  String.raw`^(?!\d+$)([(\p{Sc}]?\d[\d .,:/-]*([ap]m|[%)\p{Sc}])?|${MONTH}[ -]?\d{1,4}|\d{1,2}[ -]?${MONTH}([ -]?\d{2,4})?|true|false)$`,
  "iu",
);

const readsAsValue = (text: string): boolean => READS_AS_VALUE.test(text.replace(/^'+/, ""));

/** Apostrophes in front are looked past, so that text which had its own comes back with them. */
function needsGuard(text: string): boolean {
  const bare = text.replace(/^'+/, "");
  return (
    FORMULA.test(bare) ||
    FRAGILE_NUMBER.test(bare) ||
    FORMULA_ERROR.test(bare) ||
    bare === EMPTY_VALUE
  );
}

/** Puts an apostrophe before what a spreadsheet would run or rewrite, or an import misread. */
export function guard(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

/** The same for a column of text, where a number must also keep its spelling. */
export function guardText(text: string): string {
  return readsAsValue(text) ? `'${text}` : guard(text);
}

export function unguard(text: string): string {
  return text.startsWith("'") && (needsGuard(text) || readsAsValue(text)) ? text.slice(1) : text;
}

const isEmptyMark = (item: string): boolean => item.replace(/^'+/, "") === EMPTY_VALUE;

/** Inside a cell nothing runs, but the mark that clears a value needs its apostrophe there too. */
export function guardItem(item: string): string {
  return isEmptyMark(item) ? `'${item}` : item;
}

export function unguardItem(item: string): string {
  return item.startsWith("'") && isEmptyMark(item) ? item.slice(1) : item;
}
