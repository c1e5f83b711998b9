/** A tag that is closed, one that needs no closing, one with an attribute, a comment or a directive. */
const MARKUP =
  /<\/[a-z][\w-]*\s*>|<(p|br|hr|li|ul|ol|div|b|i|em|strong|h[1-6]|[a-z][\w-]*\s*\/)\s*>|<[a-z][\w-]*\s[^<>]*=|<!|\{\{/i;

/** As HTML. One that is typed as plain text keeps its line breaks, and a `<` as in "S<M<L". */
export function descriptionHtml(description: string | null): string | null {
  if (!description || MARKUP.test(description)) return description;
  const text = description.replaceAll("<", "&lt;");
  if (!text.includes("\n")) return text;
  const paragraphs = text.split(/\n\s*\n/);
  return paragraphs.map((lines) => `<p>${lines.replaceAll("\n", "<br>")}</p>`).join("");
}
