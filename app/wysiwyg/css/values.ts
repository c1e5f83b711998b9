import valueParser, { type Node } from "postcss-value-parser";
import { contentImageUrl } from "../content-image";
import { safeSource, type UrlPolicy } from "../sanitise/urls";

const PLAIN = /^[\w\s#.,%+/-]*$/;
const PLAIN_COLOR = /^rgba?\([\d\s.,%]*\)$/;
const WORD = /^[\p{L}\p{N}_#.%+*-]+$/u;
const FUNCTIONS = new RegExp(
  "^(|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|calc|min|max|clamp|var|env|" +
    "(-webkit-)?(repeating-)?(linear|radial|conic)-gradient|" +
    "(translate|scale|rotate|skew|matrix)([xyz]|3d)?|perspective|cubic-bezier|steps|linear|" +
    "repeat|minmax|fit-content|rect|inset|circle|ellipse|polygon|counters?|" +
    "blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia)$",
  "i",
);

const hexEscape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

/** A CSS string in which nothing can end the string, the rule or the `<style>` element. */
export const cssString = (text: string): string =>
  `"${text.replace(/["\\{};<\p{Cc}\p{Cs}]/gu, hexEscape)}"`;

function unescape(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|(.|$))/gis, (_, hex?: string, other?: string) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : (other ?? ""),
  );
}

function writeUrl([target]: Node[], policy?: UrlPolicy): string | undefined {
  const given = unescape(target?.value ?? "");
  if (given.startsWith("#")) return `url(${cssString(given)})`;
  const url = policy && safeSource(given, policy);
  return url && `url(${cssString(contentImageUrl(url))})`;
}

function write(nodes: Node[], policy: UrlPolicy | undefined, depth: number): string | undefined {
  let text = "";
  for (const node of nodes) {
    const part = writeNode(node, policy, depth);
    if (part === undefined) return undefined;
    text += part;
  }
  return text;
}

function writeNode(node: Node, policy: UrlPolicy | undefined, depth: number): string | undefined {
  if (node.type === "space" || node.type === "comment") return " ";
  if (node.type === "string") return cssString(unescape(node.value));
  if (node.value === "," && node.type === "div") return ", ";
  if (node.type !== "function") {
    if (node.value === "/") return " / ";
    return WORD.test(node.value) ? node.value : undefined;
  }
  if (node.value.toLowerCase() === "url") return writeUrl(node.nodes, policy);
  if (!FUNCTIONS.test(node.value) || depth > 16) return undefined;
  const inside = write(node.nodes, policy, depth + 1);
  // Without a space, a bare bracket would turn the word before it into a function.
  return inside === undefined ? undefined : `${node.value || " "}(${inside})`;
}

/**
 * Writes a value again from the parts that are allowed, or gives undefined. Without a policy,
 * `url()` can only name an element of the page.
 */
export function safeValue(value: string, policy?: UrlPolicy): string | undefined {
  if (PLAIN.test(value) || PLAIN_COLOR.test(value)) return value;
  return write(valueParser(value).nodes, policy, 0);
}
