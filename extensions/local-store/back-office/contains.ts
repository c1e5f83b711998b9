import { sql, type Expression, type SqlBool } from "kysely";

/** Whether a column holds this text, whatever its case. `%` and `_` stand for themselves. */
export function contains(column: string, text: string): Expression<SqlBool> {
  // On our columns `lower` knows ASCII alone, so the usual spellings of other letters are each tried.
  const lower = text.toLowerCase();
  const capitalised = lower.replace(/^./u, (first) => first.toUpperCase());
  const tests = [...new Set([text, lower, capitalised, text.toUpperCase()])].map((spelling) => {
    const lowered = spelling.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    const pattern = `%${lowered.replace(/[!%_]/g, "!$&")}%`;
    return sql`lower(${sql.ref(column)}) like ${pattern} escape '!'`;
  });
  return sql<SqlBool>`(${sql.join(tests, sql` or `)})`;
}

/** The words of a search, kept to what a database will match against. */
export function wordsToFind(query: string): string[] {
  return query.slice(0, 300).split(/\s+/).filter(Boolean).slice(0, 6);
}
