import { wordsOf } from "./words";

const MAX_LENGTH = 300;
const MAX_WORDS = 12;
const POSSESSIVE = /(?<=\p{L})['’]s\b/giu;

/** English and French words that shoppers type, and that a product's text need not have. */
const FILLERS = new Set(
  "a an and for in of on or the to with au aux avec d de des du en et l la le les pour un une".split(
    " ",
  ),
);

export interface SearchWord {
  word: string;
  /** The shopper may not have finished typing it. */
  isLast: boolean;
}

export interface SearchQuery {
  words: SearchWord[];
  /** The text as it would be indexed if it were a SKU. */
  sku: string;
}

/** Nothing in the text is an operator. Only its start is read, however long it is. */
export function readQuery(text: string): SearchQuery {
  const typed = wordsOf(text.slice(0, MAX_LENGTH).replace(POSSESSIVE, ""));
  const telling = typed.filter((word) => !FILLERS.has(word));
  const words = [...new Set(telling.length > 0 ? telling : typed)].slice(0, MAX_WORDS);
  return {
    words: words.map((word) => ({ word, isLast: word === typed.at(-1) })),
    sku: typed.join(""),
  };
}

const PLURALS: [singular: RegExp, plural: string][] = [
  [/(s|x|z|ch|sh|o)$/, "$1es"],
  [/y$/, "ies"],
  [/(au|eu|ou)$/, "$1x"],
  [/al$/, "aux"],
  [/(?<!s)$/, "s"],
];

const SINGULARS: [plural: RegExp, singular: string][] = [
  [/(s|x|z|ch|sh|o)es$/, "$1"],
  [/ies$/, "y"],
  [/(au|eu|ou)x$/, "$1"],
  [/aux$/, "al"],
  [/(?<!s)s$/, ""],
];

/** A word, with what may be its plural or its singular in English or French. */
export function formsOf(word: string): string[] {
  if (!/^[a-z]{3,}$/.test(word)) return [word];
  const forms = [...PLURALS, ...SINGULARS].map(([ending, other]) => word.replace(ending, other));
  return [...new Set([word, ...forms])].filter((form) => form.length >= 3);
}
