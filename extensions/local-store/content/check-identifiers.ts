import type { ContentProblem, ContentRecord } from "./records";

/** Browsers rewrite a path that has an empty part, a `.`, a `..` or a backslash. */
function isReachable(identifier: string): boolean {
  return identifier.split("/").every((part) => !/^\.{0,2}$|[\\\p{Cc}]/u.test(part));
}

export function checkIdentifiers(records: ContentRecord[]): ContentProblem[] {
  const problems: ContentProblem[] = [];
  const seen = new Set<string>();
  for (const record of records) {
    const { kind, identifier, storeView } = record;
    const report = (message: string): void => {
      problems.push({ record, field: "identifier", message });
    };
    const key = JSON.stringify([kind, identifier, storeView || null]);
    if (!identifier.trim()) {
      report(`the ${kind} has no identifier. Give it one, such as "about-us".`);
    } else if (kind === "page" && !isReachable(identifier)) {
      report(`"${identifier}" can't be a page's URL. Write it as "about-us" or "help/returns".`);
    } else if (seen.has(key)) {
      const where = storeView ? ` for the store view "${storeView}"` : "";
      report(`the ${kind} "${identifier}" is given twice${where}. Keep one of the two.`);
    }
    seen.add(key);
  }
  return problems;
}
