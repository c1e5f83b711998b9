/** In upper case, where "ß" is "SS", and the Greek sigma has one form. */
const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toUpperCase();

/** Tells whether a text holds every word of a search, whatever the case and accents. */
export function matcherOf(search: string): (text: string) => boolean {
  const words = fold(search).match(/[\p{L}\p{N}]+/gu) ?? [];
  return (text) => words.every((word) => fold(text).includes(word));
}
