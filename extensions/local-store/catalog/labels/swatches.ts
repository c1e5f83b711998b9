import { wordsOf } from "../search/words";

/** Softer than the CSS colours of the same names, and so closer to a dyed or painted thing. */
const NAMES_BY_COLOUR: Record<string, string[]> = {
  "#1c1c1c": ["black", "noir"],
  "#ffffff": ["white", "blanc"],
  "#8f9194": ["gray", "grey", "gris"],
  "#3f4347": ["charcoal", "anthracite"],
  "#c4c7cb": ["silver", "argent"],
  "#c9a646": ["gold", "or"],
  "#f4eedd": ["cream", "ivory", "creme", "ivoire", "ecru"],
  "#d9c7a7": ["beige", "sand", "sable"],
  "#7b5236": ["brown", "marron", "brun"],
  "#c8372d": ["red", "rouge"],
  "#6f1d2e": ["burgundy", "maroon", "bordeaux"],
  "#eda3b8": ["pink", "rose"],
  "#e8802e": ["orange"],
  "#f0cd3c": ["yellow", "jaune"],
  "#4b9055": ["green", "vert"],
  "#76773f": ["olive", "khaki", "kaki"],
  "#2f9c9a": ["teal", "turquoise"],
  "#2f66c0": ["blue", "bleu"],
  "#1f2d52": ["navy", "navy blue", "marine", "bleu marine"],
  "#7a4aa5": ["purple", "violet"],
  "#bba8dd": ["lavender", "lilac", "lavande", "lilas"],
};

const COLOURS = new Map(
  Object.entries(NAMES_BY_COLOUR).flatMap(([colour, names]) => names.map((name) => [name, colour])),
);

export function swatchOf(value: string): string | null {
  if (/^#([\da-f]{3}){1,2}$/i.test(value)) return value;
  return COLOURS.get(wordsOf(value).join(" ")) ?? null;
}
