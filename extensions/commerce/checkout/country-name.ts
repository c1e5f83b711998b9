const namesByLocale = new Map<string, Intl.DisplayNames>();

export function countryName(code: string, locale: string): string {
  const names = namesByLocale.get(locale) ?? new Intl.DisplayNames(locale, { type: "region" });
  namesByLocale.set(locale, names);
  return (/^[A-Z]{2}$/.test(code) && names.of(code)) || code;
}
