const MOST_NAMED = 8;

/** A question for `confirm`, after the list of what the answer would break. */
export function withUses(subject: string, uses: string[], question: string): string {
  if (uses.length === 0) return question;
  const named = uses.length > MOST_NAMED ? [...uses.slice(0, MOST_NAMED), "and more"] : uses;
  const list = named.map((use) => `• ${use}`).join("\n");
  return `${subject} is used by:\n${list}\n\nThey will lose it. ${question}`;
}
