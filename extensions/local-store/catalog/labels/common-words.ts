/** By language, the codes and values that most catalogues have and no product file translates. */
const COMMON_WORDS: Record<string, Record<string, string>> = {
  fr: {
    activity: "Activité",
    brand: "Marque",
    climate: "Climat",
    color: "Couleur",
    colour: "Couleur",
    gender: "Genre",
    manufacturer: "Fabricant",
    material: "Matière",
    new: "Nouveauté",
    pattern: "Motif",
    sale: "Promotion",
    size: "Taille",
    weight: "Poids",
    yes: "Oui",
    no: "Non",
  },
};

export function commonWordsOf(locale: string): Map<string, string> {
  return new Map(Object.entries(COMMON_WORDS[new Intl.Locale(locale).language] ?? {}));
}
