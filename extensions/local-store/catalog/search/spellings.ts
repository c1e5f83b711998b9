/** Names of one thing, which shoppers and merchants use in turn. */
const SYNONYMS: [typed: RegExp, names: string[]][] = [
  [/\b(?:(?:t|tee)[- ]?shirt|tee)s?\b/i, ["t-shirt", "tshirt", "tee"]],
];

/** A text as it was typed, then the other ways in which a catalogue may write it. */
export function spellingsOf(text: string): string[] {
  const joined = text.replace(/(?<=\p{L})-(?=\p{L})/gu, "");
  const renamed = SYNONYMS.flatMap(([typed, names]) =>
    names.map((name) => text.replace(typed, name)),
  );
  return [...new Set([text, joined, ...renamed])];
}
