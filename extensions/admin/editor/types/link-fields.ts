import { targetOf } from "../model/directives";
import type { Markup } from "../model/markup";
import type { Field } from "./definition";

/** The part that is a link, or would be one if it had an address. */
export const linkPart = (markup: Markup): string => (markup.has("link") ? "link" : "empty_link");

function setLink(markup: Markup, href: string): void {
  const part = linkPart(markup);
  if (href && /<a[\s>]/i.test(markup.inner(part))) {
    throw new Error("Its message has a link already, and one link cannot hold another.");
  }
  markup.setTag(part, href ? "a" : "div");
  markup.setAttributes(part, {
    href: href || undefined,
    target: href ? markup.attribute(part, "target") : undefined,
    "data-link-type": href ? (targetOf(href)?.kind ?? "default") : undefined,
    "data-element": href ? "link" : "empty_link",
  });
}

interface LinkHooks {
  /** For a type whose markup has no `empty_link` of its own. */
  before?(markup: Markup): void;
  after?(markup: Markup): void;
}

export const linkFields = ({ before, after }: LinkHooks = {}): Field[] => [
  {
    label: "Link",
    control: "link",
    read: (markup) => markup.attribute("link", "href"),
    write(markup, href) {
      before?.(markup);
      setLink(markup, href);
      after?.(markup);
    },
  },
  {
    label: "Open in a new tab",
    control: "toggle",
    applies: (markup) => markup.has("link"),
    read: (markup) => String(markup.attribute("link", "target") === "_blank"),
    write: (markup, on) => markup.setAttributes("link", { target: on === "true" ? "_blank" : "" }),
  },
];
