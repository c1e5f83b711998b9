import Negotiator from "negotiator";

const languageOf = (tag: string): string => tag.toLowerCase().replace(/-.*/, "");

/**
 * The shop for the best of the visitor's languages that any shop speaks. A shop of another region
 * will do: `fr-CH` gets `fr-FR` before a language with a lower q-value.
 */
export function shopFor<Shop extends { locale: string }>(
  acceptLanguage: string,
  shops: Shop[],
): Shop | undefined {
  const wanted = new Negotiator({ headers: { "accept-language": acceptLanguage } }).languages();
  // Under a wildcard of lower rank, a language is left out only if it was refused with q=0.
  const tolerant = new Negotiator({
    headers: { "accept-language": `${acceptLanguage},*;q=0.001` },
  });
  const offered = shops.filter(({ locale }) => tolerant.language([locale]));

  for (const tag of wanted) {
    if (tag === "*") return offered.length < shops.length ? offered[0] : undefined;
    const sameLanguage = offered.filter(({ locale }) => languageOf(locale) === languageOf(tag));
    const byRegion = wanted.flatMap((other) =>
      sameLanguage.filter(({ locale }) => locale.toLowerCase() === other.toLowerCase()),
    );
    const shop = byRegion[0] ?? sameLanguage[0];
    if (shop) return shop;
  }
  return undefined;
}
