import { MAGENTO_DIRECTIVES, tokenise } from "devanture/page-builder/format";
import { escapeAttribute, escapeText } from "entities";

// Unicode sets these two aside for a program's own use.
const MARKER = /\uFDD0(\d+)\uFDD1/g;

/** A directive is neither HTML nor CSS, so a marker stands in for it while those are parsed. */
export class Mask {
  readonly #hidden: string[] = [];

  readonly #mark = (source: string): string => `\uFDD0${this.#hidden.push(source) - 1}\uFDD1`;

  hide(source: string): string {
    const parts = tokenise(source).map((token) =>
      typeof token === "string" ? token.replaceAll("\uFDD0", this.#mark) : this.#mark(token.source),
    );
    return parts.join("");
  }

  reveal(masked: string): string {
    return masked.replace(MARKER, (marker, index) => this.#hidden[Number(index)] ?? marker);
  }
}

function escapeAround(value: string, escape: (text: string) => string): string {
  const parts = tokenise(value).map((token) => {
    if (typeof token !== "string" && MAGENTO_DIRECTIVES.has(token.name)) return token.source;
    // The shop would remove a merchant's own words in double braces.
    const text = typeof token === "string" ? token : token.source;
    return escape(text).replaceAll("{{", "&#123;&#123;");
  });
  return parts.join("");
}

export const asText = (value: string): string => escapeAround(value, escapeText);

export const asAttribute = (value: string): string => escapeAround(value, escapeAttribute);
