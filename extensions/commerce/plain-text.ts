import { withoutDirectives } from "devanture/page-builder/format";
import { parseFragment, type DefaultTreeAdapterTypes } from "parse5";

const EXCERPT_LENGTH = 160;
const UNSEEN_TAGS = new Set(["script", "style", "template"]);
const INLINE_TAGS = new Set(["a", "b", "em", "i", "span", "strong", "u"]);

/** What a reader sees of some HTML, without Magento's `{{directives}}`. */
export function textOf(markup: string): string {
  const html = withoutDirectives(markup);
  if (!/[<&]/.test(html)) return html;
  let text = "";
  const pending: (DefaultTreeAdapterTypes.Node | string)[] = [parseFragment(html)];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (typeof node === "string") text += node;
    else if ("value" in node) text += node.value;
    else if ("childNodes" in node && !UNSEEN_TAGS.has(node.nodeName)) {
      const gap = INLINE_TAGS.has(node.nodeName) ? "" : " ";
      pending.push(gap, ...node.childNodes.toReversed(), gap);
    }
  }
  return text;
}

/** As much of the text as a search engine shows, cut between two words. */
export function excerptOf(html: string): string {
  const text = textOf(html).replace(/\s+/g, " ").trim();
  if (text.length <= EXCERPT_LENGTH) return text;
  // A text with no spaces may be cut inside a character that takes two code units.
  const start = text.slice(0, EXCERPT_LENGTH - 1).replace(/ \S*$|\p{Surrogate}$/u, "");
  return `${start}…`;
}
