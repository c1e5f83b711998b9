import { EMPTY_VALUE, FORMULA_ERROR } from "./text";

const FORMULA = /^\s*[=+\-@＝＋－＠]/;
/** Codes that a spreadsheet would take for numbers, and lose digits of: 00123, 4006381333931, 12E3. */
const FRAGILE_NUMBER = /^(0\d+|\d{12,}|\d+([.,]\d+)?e\+?\d+)$/i;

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

export function unguard(text: string): string {
  return text.startsWith("'") && needsGuard(text) ? text.slice(1) : text;
}

const isEmptyMark = (item: string): boolean => item.replace(/^'+/, "") === EMPTY_VALUE;

/** Inside a cell nothing runs, but the mark that clears a value needs its apostrophe there too. */
export function guardItem(item: string): string {
  return isEmptyMark(item) ? `'${item}` : item;
}

export function unguardItem(item: string): string {
  return item.startsWith("'") && isEmptyMark(item) ? item.slice(1) : item;
}
