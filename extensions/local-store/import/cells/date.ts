import { localTime } from "../../catalog/read/clock";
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
/** What Magento exports in American English: `10/21/16, 2:10 AM`, or the date alone. */
const AMERICAN = /^[1-9]\d?\/[1-9]\d?\/\d\d,? \d{1,2}:\d\d\s[AP]M$/;
const AMERICAN_SHORT = /^[1-9]\d?\/[1-9]\d?\/\d\d$/;
const CLOCK =
  /^(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s?(?:([ap])\.?m\.?)?\s?(Z|UTC|GMT|[-+]\d\d:?\d\d)?$/i;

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

export const isAmericanShort = (text: string): boolean => AMERICAN_SHORT.test(text);

/** The order that a date proves its file to use, if it does. */
export function dateOrderOf(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  if (Number(first) > 12) return "dmy";
  return Number(second) > 12 || AMERICAN.test(text) ? "mdy" : undefined;
}

function partsOf(text: string, order: DateOrder | undefined): (string | undefined)[] {
  let match = YEAR_FIRST.exec(text);
  if (match) return match.slice(1);
  if ((match = DAY_THEN_NAME.exec(text))) return [match[3], monthOf(match[2]), match[1]];
  if ((match = NAME_THEN_DAY.exec(text))) return [match[3], monthOf(match[1]), match[2]];
  if (!(match = YEAR_LAST.exec(text))) return [];

  const [, first, separator, second, year] = match;
  const usual = separator === "." ? "dmy" : undefined;
  const settled = order ?? dateOrderOf(text) ?? usual;
  if (!settled && Number(first) !== Number(second)) {
    throw new CellError(
      `${quoted(text)} is ambiguous: the day or the month may come first. Say which, with --date-order dmy or --date-order mdy.`,
    );
  }
  return settled === "dmy" ? [year, second, first] : [year, first, second];
}

/** Midnight, as Magento writes a day, and the last second of one both stand for that whole day. */
function withTime(date: string, text: string): string {
  const clock = /\d{1,2}:\d\d.*$/.exec(text)?.[0];
  if (clock === undefined) return date;
  const [, given = "", minutes = "", seconds = "00", half, zone] = CLOCK.exec(clock) ?? [];
  const hours = half ? (Number(given) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(given);
  if (given === "" || Number(given) > (half ? 12 : 23) || Number(minutes) > 59) {
    throw new CellError(`${quoted(text)} has no clear time. Write it as 2030-12-31 18:30.`);
  }
  const time = `${String(hours).padStart(2, "0")}:${minutes}`;
  if (time === "00:00" || (time === "23:59" && seconds === "59")) return date;
  if (!zone) return `${date} ${time}`;
  const offset = zone.replace(/^[a-z]+$/i, "Z").replace(/(\d\d):?(\d\d)/, "$1:$2");
  return localTime(Date.parse(`${date}T${time}${offset}`));
}

/** `YYYY-MM-DD`, or `YYYY-MM-DD HH:MM` in the shop's time zone. */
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
  return withTime(date, text);
}
