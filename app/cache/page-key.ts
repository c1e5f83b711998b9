import type { IncomingMessage } from "node:http";

const TRACKING =
  /^(utm_\w+|mtm_\w+|pk_\w+|gclid|gclsrc|gad_\w+|[gw]braid|dclid|srsltid|_ga|_gl|fbclid|igshid|msclkid|ttclid|twclid|yclid|mc_[ce]id|_kx)$/i;

const nameOf = (pair: string): string => pair.split("=", 1)[0] ?? "";

/** The path and query without tracking parameters, and with the others in order of their names. */
export function pageUrl(url: string): string {
  const start = url.indexOf("?");
  if (start < 0) return url;
  const pairs = url
    .slice(start + 1)
    .split("&")
    .filter((pair) => pair && !TRACKING.test(nameOf(pair)))
    // The sort is stable, so the values of one name keep their order.
    .sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)));
  return url.slice(0, start) + (pairs.length > 0 ? `?${pairs.join("&")}` : "");
}

/** True when a page made for this request can hold nothing that identifies its visitor. */
export function isAnonymous({ headers, url = "" }: IncomingMessage): boolean {
  const { cookie, authorization, referer } = headers;
  return !cookie && !authorization && !referer && pageUrl(url).length === url.length;
}
