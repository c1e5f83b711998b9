import { createHash } from "node:crypto";
import type { AtRule, Container } from "postcss";
import type { UrlPolicy } from "../sanitise/urls";
import { hasPairedBrackets } from "./brackets";
import { declarationsOf, safeDeclarations } from "./declarations";
import { parseCss } from "./parse-css";
import { scopeSelectors } from "./selectors";

const CONDITIONALS = new Set(["media", "supports", "container"]);
const CONDITION = /^(?:[\w\s:,.()>=%/-]|<(?![/s]))+$/i;
const FRAME_SELECTOR = /^[\w\s.,%]+$/;
const MAX_NESTING = 8;

const isKeyframes = (rule: AtRule): boolean =>
  rule.name.toLowerCase() === "keyframes" && /^[\w-]+$/.test(rule.params);

function conditional(name: string, condition: string, rules: string): string {
  const isSound = CONDITION.test(condition) && hasPairedBrackets(condition);
  return rules && isSound ? `@${name} ${condition}{${rules}}` : "";
}

/**
 * Writes a stylesheet again with only the rules that stay inside the content. `@import`,
 * `@font-face` and nested rules are left out. Animations are global, so they get new names.
 */
export function safeStylesheet(css: string, policy: UrlPolicy, media?: string): string {
  const root = parseCss(css);
  const animations = new Set<string>();
  if (/@keyframes/i.test(css)) {
    for (const node of root.nodes) {
      if (node.type === "atrule" && isKeyframes(node)) animations.add(node.params);
    }
  }
  const suffix = animations.size > 0 && createHash("sha1").update(css).digest("hex").slice(0, 8);
  const rename = (name: string): string => (animations.has(name) ? `${name}-${suffix}` : name);

  function block(selector: string, rule: Container): string {
    const declarations = safeDeclarations(declarationsOf(rule), policy).map(
      ({ prop, value, important }) => {
        const named = prop.includes("animation") ? value.replace(/[\w-]+/g, rename) : value;
        return `${prop}:${named}${important ? "!important" : ""}`;
      },
    );
    return selector && declarations.length > 0 ? `${selector}{${declarations.join(";")}}` : "";
  }

  function keyframes({ params, nodes = [] }: AtRule): string {
    const frames = nodes.map((node) =>
      node.type === "rule" && FRAME_SELECTOR.test(node.selector) ? block(node.selector, node) : "",
    );
    return `@keyframes ${rename(params)}{${frames.join("")}}`;
  }

  function rules({ nodes = [] }: Container, depth: number): string {
    const written = nodes.map((node) => {
      if (node.type === "rule") return block(scopeSelectors(node.selector), node);
      if (node.type !== "atrule" || depth > MAX_NESTING) return "";
      if (depth === 0 && isKeyframes(node)) return keyframes(node);
      const name = node.name.toLowerCase();
      return CONDITIONALS.has(name) ? conditional(name, node.params, rules(node, depth + 1)) : "";
    });
    return written.join("");
  }

  return media?.trim() ? conditional("media", media, rules(root, 0)) : rules(root, 0);
}
