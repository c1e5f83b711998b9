import { CellError, quoted } from "./cell-error";

export type DateOrder = "dmy" | "mdy";

const TIME = String.raw`(?:(?:T|,? )\d{1,2}:\d\d.*)?$`;
const YEAR_FIRST = new RegExp(String.raw`^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})${TIME}`);
const YEAR_LAST = new RegExp(String.raw`^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)${TIME}`);
const DAY_THEN_NAME = new RegExp(
  String.raw`^(\d{1,2})[- ]([a-z]{3,})\.?[-, ]+(\d{4}|\d\d)${TIME}`,
  "i",
);
const NAME_THEN_DAY = new RegExp(String.raw`^([a-z]{3,})\.? (\d{1,2}),? (\d{4})${TIME}`, "i");
/** What Magento exports in American English: `10/21/16, 2:10 AM`. */
const AMERICAN = /\/\d\d, \d{1,2}:\d\d\s[AP]M$/;

const monthName = new Intl.DateTimeFormat("en", { month: "long", timeZone: "UTC" });
const MONTHS = Array.from({ length: 12 }, (_, month) =>
  monthName.format(Date.UTC(2000, month)).toLowerCase(),
);

function monthOf(name = ""): string {
  return String(MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1);
}

export function isYearLast(text: string): boolean {
  return YEAR_LAST.test(text);
}

/** The order that a date proves its file to use, if it does. */
export function dateOrderOf(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  if (Number(first) > 12) return "dmy";
  return Number(second) > 12 ? "mdy" : undefined;
}

function partsOf(text: string, order: DateOrder | undefined): (string | undefined)[] {
  let match = YEAR_FIRST.exec(text);
  if (match) return match.slice(1);
  if ((match = DAY_THEN_NAME.exec(text))) return [match[3], monthOf(match[2]), match[1]];
  if ((match = NAME_THEN_DAY.exec(text))) return [match[3], monthOf(match[1]), match[2]];
  if (!(match = YEAR_LAST.exec(text))) return [];

  const [, first, separator, second, year] = match;
  const usual = separator === "." ? "dmy" : AMERICAN.test(text) ? "mdy" : undefined;
  const settled = order ?? dateOrderOf(text) ?? usual;
  if (!settled && Number(first) !== Number(second)) {
    throw new CellError(
      `${quoted(text)} is ambiguous: the day or the month may come first. Say which, with --date-order dmy or --date-order mdy.`,
    );
  }
  return settled === "dmy" ? [year, second, first] : [year, first, second];
}

/** The day as it is written, as `YYYY-MM-DD`. A time after it is left out. */
export function parseDate(text: string, order: DateOrder | undefined): string {
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    throw new CellError(
      `${quoted(text)} is a spreadsheet's serial number. Format the column as dates, and save again.`,
    );
  }
  const [year = "", month = "", day = ""] = partsOf(text, order);
  const date = `${year.padStart(4, "20")}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  // A date that doesn't exist, such as 30 February, is either invalid or rolls over.
  if (!new Date(date).toJSON()?.startsWith(date)) {
    throw new CellError(`${quoted(text)} is not a date. Write it as 2030-12-31.`);
  }
  return date;
}
