export type Language = "en" | "fr";

/** One text in the demo's two languages. */
export type Text = Record<Language, string>;

/** English is stored as the default. French is for any shop whose locale is fr-FR. */
export const STORE_VIEWS = { en: null, fr: "fr_fr" } as const;

export const LANGUAGES: Language[] = ["en", "fr"];

/** Keeps French punctuation, and units, on the same line as the word before. */
function unbroken(text: string): string {
  return text.replace(/ (?=[:;?!])|(?<=\d) (?=(?:cm|cl|ml|kg|l|°C)(?!\p{L}))/gu, "\u00a0");
}

export function text(en: string, fr: string): Text {
  return { en: unbroken(en), fr: unbroken(fr) };
}

/** Gives a function that picks one language's version of a text. */
export function translator(language: Language): (en: string, fr: string) => string {
  return (en, fr) => text(en, fr)[language];
}
