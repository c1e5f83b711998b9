import type { ServerConfig } from "../settings/config";
import type { Shop } from "../shops/shop";
import { applySlashRule } from "./trailing-slash";

/** Nothing in it needs encoding or resolving, which spares nearly every path the URL parser. */
const PLAIN_PATH = /^(?:\/[\w~-][\w.~-]*)+$/;

/** What the URL parser lets through, but RFC 3986 does not. */
const LEFT_RAW = /[[\]^`{|}\\]|%(?![\da-f]{2})/gi;

const WHOLE_URL = /^([a-z][a-z\d+.-]*:|\/\/)/i;

const encode = (text: string): string =>
  text
    .replace(LEFT_RAW, encodeURIComponent)
    .replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());

export const originOf = ({ url, basePath }: Shop): string =>
  url.slice(0, url.length - basePath.length);

function parse(given: string, base: string): URL | null {
  if (!WHOLE_URL.test(given)) return URL.parse(`${base}/${given.replace(/^\//, "")}`);
  const url = URL.parse(given, base);
  return url?.protocol === "https:" || url?.protocol === "http:" ? url : null;
}

/**
 * A page's canonical URL: absolute, encoded, and true to the trailing-slash rule.
 * @param path Inside the shop, encoded or not, or a whole URL.
 * @returns Undefined if that leads to another site.
 */
export function pageUrl(
  { settings }: Pick<ServerConfig, "settings">,
  shop: Shop,
  path: string,
): string | undefined {
  const rule = settings.trailingSlash;
  if (rule !== "add" && PLAIN_PATH.test(path)) return shop.url + path;
  const url = parse(path.trim(), shop.url);
  if (url?.origin !== originOf(shop)) return undefined;
  return url.origin + encode(applySlashRule(url.pathname, rule) + url.search);
}

/** An image's absolute URL. A path starts from the host's root, where `/media` is. */
export function imageUrl(shop: Shop, src: string): string | undefined {
  if (PLAIN_PATH.test(src)) return originOf(shop) + src;
  const url = src.trim() ? parse(src.trim(), originOf(shop)) : null;
  return url ? url.origin + encode(url.pathname + url.search) : undefined;
}
