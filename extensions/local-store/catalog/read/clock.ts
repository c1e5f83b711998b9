/**
 * Special prices and coupons keep their dates as the merchant wrote them, and those are read in
 * the shop's time zone. An instant is a count of minutes since 1970, which V8 stores unboxed.
 */
import { TZDate } from "@date-fns/tz";
import { LRUCache } from "lru-cache";
import sales from "~/config/sales";

const MINUTE_MS = 60_000;

/** Later than any instant that a date can name. */
export const NEVER = 2 ** 30 - 1;

export const shopTimeZone = (): string => sales.timeZone ?? "UTC";

export const currentMinute = (): number => Math.floor(Date.now() / MINUTE_MS);

/** `YYYY-MM-DD HH:MM` on the shop's clocks. */
export function localTime(milliseconds: number): string {
  return new TZDate(milliseconds, shopTimeZone()).toISOString().slice(0, 16).replace("T", " ");
}

/** `YYYY-MM-DD`. */
export const todaysDate = (): string => localTime(Date.now()).slice(0, 10);

/** Most products of a sale share their dates, and a conversion costs a call to `Intl`. */
const instants = new LRUCache<string, number>({ max: 5000 });

function instantOf(time: string, daysLater: number): number {
  const zone = shopTimeZone();
  const key = `${time} ${daysLater} ${zone}`;
  let minute = instants.get(key);
  if (minute === undefined) {
    const [year = 0, month = 1, day = 1, hours = 0, minutes = 0] = time.split(/\D/).map(Number);
    const date = new TZDate(year, month - 1, day + daysLater, hours, minutes, zone);
    minute = Math.min(Math.floor(date.getTime() / MINUTE_MS), NEVER);
    instants.set(key, minute);
  }
  return minute;
}

/** Takes `YYYY-MM-DD`, which starts at midnight, or `YYYY-MM-DD HH:MM`. */
export const startOf = (time: string): number => instantOf(time, 0);

/** The first minute that is past it: a day with no time lasts until the next midnight. */
export const endOf = (time: string): number => instantOf(time, time.includes(":") ? 0 : 1);
