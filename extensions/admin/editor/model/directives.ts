import {
  LINK_WIDGETS,
  LINK_WIDGET_TYPES,
  MAGENTO_DIRECTIVES,
  tokenise,
  widgetKey,
} from "devanture/page-builder/format";
import type { Directive } from "devanture/page-builder/format";
import { encodePath } from "../../media/files";

export type LinkKind = keyof typeof LINK_WIDGET_TYPES;

export interface LinkTarget {
  kind: LinkKind;
  id: string;
}

const LINK_NAMES = {
  product: "Catalog Product Link",
  category: "Catalog Category Link",
  page: "CMS Page Link",
};

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export const isLinkKind = (kind: string): kind is LinkKind => Object.hasOwn(LINK_NAMES, kind);

export function findDirective(source: string, name: string): Directive | undefined {
  return tokenise(source)
    .filter((token) => typeof token !== "string")
    .find((each) => each.name === name);
}

const escapeText = (text: string): string =>
  text.replace(/[&<>"'{}]|\\$/g, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);

/** A directive inside a parameter stays as it is. A merchant's own words in braces are text. */
function escapeParam(value: string): string {
  const parts = tokenise(value).map((token) => {
    if (typeof token === "string") return escapeText(token);
    const { name, params, source } = token;
    const isKept = source.endsWith("}}") && (params.size > 0 || MAGENTO_DIRECTIVES.has(name));
    return isKept ? source : escapeText(source);
  });
  return parts.join("");
}

export function widget(params: Record<string, string>, quote = '"'): string {
  const pairs = Object.entries(params).map(
    ([key, value]) => `${key}=${quote}${escapeParam(value)}${quote}`,
  );
  return `{{widget ${pairs.join(" ")}}}`;
}

/** For a path of the media store. */
export function media(path: string): string {
  return `{{media url=${encodePath(path).replaceAll("'", "%27")}}}`;
}

/** What a browser can load, for a `media` directive or a URL. */
export function mediaUrl(source: string): string {
  const path = findDirective(source, "media")?.params.get("url");
  return path === undefined ? source : `/media/${path.replace(/^\/|\.renditions\//g, "")}`;
}

/** An `href` as a merchant would type it: a lone `store` directive is the path that it names. */
export function addressOf(href: string): string {
  const [only, ...others] = tokenise(href);
  if (typeof only !== "object" || only.name !== "store") return href;
  const path = only.params.get("url") ?? only.params.get("direct_url");
  const isPlain = path !== undefined && only.params.size === 1 && others.length === 0;
  return isPlain ? `/${path.replace(/^\/+/, "")}` : href;
}

export function linkTo({ kind, id }: LinkTarget): string {
  const name = id.replaceAll("%", "%25").replaceAll("/", "%2F");
  const params = {
    type: LINK_WIDGET_TYPES[kind],
    [kind === "page" ? "page_id" : "id_path"]: kind === "page" ? name : `${kind}/${name}`,
    template: "Magento_PageBuilder::widget/link_href.phtml",
    type_name: LINK_NAMES[kind],
  };
  return widget(params, "'");
}

/** Undefined for a plain URL. */
export function targetOf(href: string): LinkTarget | undefined {
  const params = findDirective(href, "widget")?.params;
  const kind = LINK_WIDGETS.get(widgetKey(params?.get("type"))) ?? "";
  const id = params?.get("page_id") ?? params?.get("id_path")?.split("/")[1] ?? "";
  if (!isLinkKind(kind)) return undefined;
  return { kind, id: id.replaceAll("%2F", "/").replaceAll("%25", "%") };
}
