import { textRefusal } from "../server/refusal";

const READS = new Set(["GET", "HEAD", "OPTIONS"]);

/**
 * Whether a browser sends this write for another site's page. A request with neither header is
 * not a browser's, such as a webhook, and carries nobody's cookie unasked.
 */
export function isCrossSiteWrite({ method, headers, url }: Request): boolean {
  if (READS.has(method)) return false;
  const site = headers.get("sec-fetch-site");
  if (site) return site !== "same-origin" && site !== "none";
  const origin = headers.get("origin");
  return origin !== null && (!URL.canParse(origin) || new URL(origin).host !== new URL(url).host);
}

export const refuseCrossSite = (): Response =>
  textRefusal(403, "This request came from another site, and was refused.");
