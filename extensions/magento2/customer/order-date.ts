export const ORDER_DATE = /^(\d{4}-\d\d-\d\d|\d\d\/\d\d\/\d{4}) \d\d:\d\d:\d\d$/;

const asUtc = (text: string): number => Date.parse(`${text.replace(" ", "T")}Z`);

/** 2.4.6 writes `2024-12-31 23:59:00` in UTC, and 2.4.8 `31/12/2024 17:59:00` in the store's zone. */
export function readOrderDate(text: string, timeZone: string): string {
  if (!text.includes("/")) return new Date(asUtc(text)).toISOString();
  const local = asUtc(text.replace(/^(\d+)\/(\d+)\/(\d+)/, "$3-$2-$1"));
  // Swedish dates are written in the first form.
  const offset = asUtc(new Date(local).toLocaleString("sv-SE", { timeZone })) - local;
  return new Date(local - offset).toISOString();
}
