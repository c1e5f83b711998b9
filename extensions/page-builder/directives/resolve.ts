import { escapeUTF8 } from "entities";
import { BLOCK_WIDGET } from "../widgets/widget-types";
import { tokenise, type Directive } from "./tokenise";

export interface DirectiveContext {
  /** Absolute, with no trailing slash. */
  shopUrl: string;
  /** What `{{config path="…"}}` may show. */
  variables: Record<string, string>;
  warn(message: string): void;
}

export type WidgetParams = Map<string, string>;

export interface Resolved {
  html: string;
  /** Each has a marker in the HTML, since only the parsed tree tells an attribute from text. */
  widgets: WidgetParams[];
}

// Unicode sets these two aside for a program's own use.
export const MARKER = /\uFDD0(\d+)\uFDD1/g;
export const hasMarker = (text: string): boolean => text.includes("\uFDD0");

/** The result is the same in an attribute, in JSON and in CSS, as it has nothing to escape. */
function encodePath(path = ""): string {
  const escape = (character: string): string =>
    Array.from(Buffer.from(character), (byte) => `%${byte.toString(16).padStart(2, "0")}`)
      .join("")
      .toUpperCase();
  return path
    .trim()
    .replace(/^\/+/, "")
    .replace(/%(?![\da-f]{2})|[^\w%/.~:?#=&+@,-]/giu, escape);
}

function storeUrl({ params }: Directive, shopUrl: string): string {
  const path = params.get("direct_url") ?? params.get("url")?.replace(/\/$/, "");
  const query = new URLSearchParams(params.get("_query"));
  for (const [key, value] of params) {
    if (key.startsWith("_query_")) query.set(key.slice("_query_".length), value);
  }
  return `${shopUrl}/${encodePath(path)}${query.size > 0 ? `?${query}` : ""}`;
}

function configValue(path: string, { shopUrl, variables }: DirectiveContext): string | undefined {
  if (Object.hasOwn(variables, path)) return escapeUTF8(variables[path] ?? "");
  if (/^web\/(un)?secure\/base_(link_)?url$/.test(path)) return `${shopUrl}/`;
  return /^web\/(un)?secure\/base_media_url$/.test(path) ? "/media/" : undefined;
}

/** Text, a widget, or undefined for a directive that has no meaning here. */
function resolve(
  directive: Directive,
  context: DirectiveContext,
): string | WidgetParams | undefined {
  const { name, params } = directive;
  switch (name) {
    case "media":
      return `/media/${encodePath(params.get("url"))}`;
    case "view":
      return `/${encodePath(params.get("url")?.replace("::", "/"))}`;
    case "store":
      return storeUrl(directive, context.shopUrl);
    case "config":
      return configValue(params.get("path") ?? "", context);
    case "widget":
      return params;
    case "block": {
      const id = params.get("block_id") ?? params.get("id");
      return id ? new Map(Object.entries({ type: BLOCK_WIDGET, block_id: id })) : undefined;
    }
    default:
      return undefined;
  }
}

export function resolveDirectives(content: string, context: DirectiveContext): Resolved {
  const widgets: WidgetParams[] = [];
  function remove({ source }: Directive): string {
    context.warn(`${source} is not supported, and was removed.`);
    return "";
  }
  /** A parameter is text, so it can hold no widget. */
  function expand(nested: Directive): string {
    const resolved = resolve(nested, context);
    return typeof resolved === "string" ? resolved : remove(nested);
  }
  const parts = tokenise(content, expand).map((token) => {
    if (typeof token === "string") return token;
    const resolved = resolve(token, context);
    if (typeof resolved !== "object") return resolved ?? remove(token);
    return `\uFDD0${widgets.push(resolved) - 1}\uFDD1`;
  });
  return { html: parts.join(""), widgets };
}
