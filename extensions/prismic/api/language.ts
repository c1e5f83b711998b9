import type { Language } from "@prismicio/client";
import { UserError } from "devanture/core";

const baseOf = (tag: string): string | undefined => tag.toLowerCase().split("-")[0];

/** The chosen locale, or the shop's own, or one of the same language, or else the master locale. */
export function languageFor(
  locale: string,
  languages: Pick<Language, "id" | "is_master">[],
  chosen?: string,
): string | undefined {
  const wanted = (chosen ?? locale).toLowerCase();
  const exact = languages.find(({ id }) => id.toLowerCase() === wanted);
  if (chosen && !exact) {
    const known = languages.map(({ id }) => id).join(", ");
    throw new UserError(`prismic({ languages }) names "${chosen}", which is none of: ${known}.`);
  }
  const kin = languages.filter(({ id }) => baseOf(id) === baseOf(locale));
  const candidates = kin.length > 0 ? kin : languages;
  return (exact ?? candidates.find(({ is_master }) => is_master) ?? candidates[0])?.id;
}
