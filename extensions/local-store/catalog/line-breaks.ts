/** A description typed in a spreadsheet has no tags, and HTML would run its lines together. */
export function withLineBreaks(description: string | null): string | null {
  if (!description?.includes("\n") || /<[a-z!/]|\{\{/i.test(description)) return description;
  const paragraphs = description.split(/\n\s*\n/);
  return paragraphs.map((lines) => `<p>${lines.replaceAll("\n", "<br>")}</p>`).join("");
}
