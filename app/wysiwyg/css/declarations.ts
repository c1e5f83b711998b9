import type { Container } from "postcss";
import type { UrlPolicy } from "../sanitise/urls";
import type { StyleObject } from "../tree";
import { parseCss } from "./parse-css";
import { safeValue } from "./values";

export interface SafeDeclaration {
  property: string;
  value: string;
  important: boolean;
}

const PROPERTY = /^(--[\w-]+|-?[a-z][a-z-]*)$/i;
/** These run code in old browsers, or reach elements outside the content. */
const FORBIDDEN = /behavior$|binding$|^view-transition|^anchor-name$/;

export function safeDeclarations({ nodes = [] }: Container, policy: UrlPolicy): SafeDeclaration[] {
  const declarations: SafeDeclaration[] = [];
  for (const node of nodes) {
    if (node.type !== "decl" || !PROPERTY.test(node.prop)) continue;
    const property = node.prop.startsWith("--") ? node.prop : node.prop.toLowerCase();
    const value = safeValue(node.value, policy)?.trim();
    if (value && !FORBIDDEN.test(property)) {
      declarations.push({ property, value, important: Boolean(node.important) });
    }
  }
  return declarations;
}

function reactName(property: string): string {
  if (property.startsWith("--")) return property;
  const name = property.replace(/^-ms-/, "ms-");
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** From a `style` attribute. React cannot set `!important`, so it is left out. */
export function toStyleObject(css: string, policy: UrlPolicy): StyleObject | undefined {
  const declarations = safeDeclarations(parseCss(css), policy);
  if (declarations.length === 0) return undefined;
  const style: StyleObject = {};
  for (const { property, value } of declarations) {
    const name = reactName(property);
    // Order decides between a shorthand and its parts.
    if (Object.hasOwn(style, name)) delete style[name];
    style[name] = value;
  }
  return style;
}
