import type { Messages } from "./intl";

/** The files of one translations folder, by lower-case locale: `en`, `fr`, `fr-ca`. */
export type Catalog = Record<string, Messages>;

/**
 * A shop's messages. English fills the gaps. Over it come the catalogs in order, each with its
 * file for the language and then the one for the exact locale.
 */
export function messagesFor(locale: string, catalogs: Catalog[]): Messages {
  const parts = locale.toLowerCase().split("-");
  const tags = parts.map((_, index) => parts.slice(0, index + 1).join("-"));
  return Object.assign(
    {},
    ...catalogs.map((catalog) => catalog.en),
    ...catalogs.flatMap((catalog) => tags.map((tag) => catalog[tag])),
  );
}
