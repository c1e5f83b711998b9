import type { Container } from "postcss";
import type { UrlPolicy } from "../sanitise/urls";
import type { StyleObject } from "../tree";
import { parseCss } from "./parse-css";
import { safeValue } from "./values";

export interface Declaration {
  prop: string;
  value: string;
  important?: boolean;
}

const PROPERTY = /^(--[\w-]+|-?[a-z][a-z-]*)$/i;
/** These run code in old browsers, or reach elements outside the content. */
const FORBIDDEN = /^(-ms-)?behavior$|binding$|script$|^view-transition|^anchor-name$/;
/** With no string, escape, comment or URL, every semicolon ends a declaration. */
const NEEDS_PARSER = /["'\\{}!*@]|url\(/i;

export const declarationsOf = ({ nodes = [] }: Container): Declaration[] =>
  nodes.filter((node) => node.type === "decl");

export function safeDeclarations(given: Declaration[], policy: UrlPolicy): Declaration[] {
  const declarations: Declaration[] = [];
  for (const { prop: name, value: source, important } of given) {
    const prop = name.startsWith("--") ? name : name.toLowerCase();
    if (!PROPERTY.test(prop) || FORBIDDEN.test(prop)) continue;
    const value = safeValue(source, policy)?.trim();
    if (value) declarations.push({ prop, value, important });
  }
  return declarations;
}

function readAttribute(css: string): Declaration[] {
  if (NEEDS_PARSER.test(css)) return declarationsOf(parseCss(css));
  return css.split(";").map((declaration) => {
    const colon = Math.max(declaration.indexOf(":"), 0);
    return { prop: declaration.slice(0, colon).trim(), value: declaration.slice(colon + 1).trim() };
  });
}

function reactName(property: string): string {
  if (property.startsWith("--") || !property.includes("-")) return property;
  const name = property.replace(/^-ms-/, "ms-");
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

function convert(css: string, policy: UrlPolicy): StyleObject | undefined {
  const declarations = safeDeclarations(readAttribute(css), policy);
  if (declarations.length === 0) return undefined;
  const style: StyleObject = {};
  for (const { prop, value } of declarations) {
    const name = reactName(prop);
    // Order decides between a shorthand and its parts.
    if (Object.hasOwn(style, name)) delete style[name];
    style[name] = value;
  }
  return style;
}

export type StyleReader = (css: string) => StyleObject | undefined;

/**
 * Reads the `style` attributes of one document, which editors repeat many times over. React cannot
 * set `!important`, so it is left out.
 */
export function createStyleReader(policy: UrlPolicy): StyleReader {
  const known = new Map<string, StyleObject | undefined>();
  return (css) => {
    if (!known.has(css)) known.set(css, convert(css, policy));
    return known.get(css);
  };
}
