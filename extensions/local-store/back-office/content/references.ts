import { unescape } from "node:querystring";
import type { Shop } from "devanture/core";
import { LINK_WIDGETS, tokenise, widgetKey, type Directive } from "devanture/page-builder/format";
import { findElements, getAttribute, textOf, type HtmlElement } from "devanture/wysiwyg";
import { parseFragment } from "parse5";

/** `page/<key>`, for an address inside one of the shops. */
function pageAt(href: string, shops: Shop[]): string[] {
  return shops.flatMap((shop) => {
    const root = new URL(shop.url);
    if (/^[#?]|^$/.test(href) || !URL.canParse(href, root.origin)) return [];
    const { origin, pathname } = new URL(href, root.origin);
    if (origin !== root.origin) return [];
    const base = root.pathname.replace(/\/?$/, "/");
    const path = pathname.slice(pathname.startsWith(base) ? base.length : 1);
    return `page/${unescape(path).replace(/\/$/, "")}`;
  });
}

function namedBy({ name, params }: Directive, shops: Shop[]): string[] {
  if (name === "store") return pageAt(params.get("direct_url") ?? params.get("url") ?? "", shops);
  if (name === "block") return [`block/${params.get("block_id") ?? params.get("id")}`];
  if (name !== "widget") return [];
  if (params.has("block_id")) return [`block/${params.get("block_id")}`];
  const isPageLink = LINK_WIDGETS.get(widgetKey(params.get("type"))) === "page";
  return isPageLink ? [`page/${unescape(params.get("page_id") ?? "")}`] : [];
}

const isHtmlCode = (element: HtmlElement): boolean =>
  getAttribute(element, "data-content-type") === "html";

function hrefsIn(html: string): string[] {
  const root = parseFragment(html);
  const links = findElements(root, ({ tagName }) => tagName === "a");
  // The body of an "HTML code" item is stored escaped.
  const bodies = findElements(root, isHtmlCode).map((item) => parseFragment(textOf(item)));
  links.push(...bodies.flatMap((body) => findElements(body, ({ tagName }) => tagName === "a")));
  return links.map((link) => getAttribute(link, "href")?.trim() ?? "");
}

/** The blocks that some content includes and the pages that it links to, as `block/<key>` and `page/<key>`. */
export function referencesIn(content: string, shops: Shop[]): string[] {
  const tokens = tokenise(content);
  const directives = tokens.filter((token) => typeof token !== "string");
  const html = tokens.filter((token) => typeof token === "string").join("");
  return [
    ...directives.flatMap((directive) => namedBy(directive, shops)),
    ...hrefsIn(html).flatMap((href) => pageAt(href, shops)),
  ];
}
