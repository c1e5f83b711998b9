import { sql, type Kysely } from "kysely";
import { chunks, ROWS_PER_STATEMENT } from "../batches";
import { fromJson, type Json } from "../json";
import type { Database, SearchDocument } from "../schema";

export async function createSearchTerms(db: Kysely<unknown>): Promise<void> {
  await sql`
    create virtual table "searchTerms" using fts5(
      terms, content = '', contentless_delete = 1, detail = none, tokenize = "ascii tokenchars '_'"
    )`.execute(db);
}

export async function removeDocuments(db: Database, ids: readonly number[]): Promise<void> {
  for (const some of chunks(ids)) {
    await sql`delete from "searchTerms" where rowid in (${sql.join(some)})`.execute(db);
  }
}

export async function addDocuments(db: Database, documents: SearchDocument[]): Promise<void> {
  for (const some of chunks(documents, ROWS_PER_STATEMENT)) {
    const rows = some.map(({ id, terms }) => sql`(${id}, ${terms.join(" ")})`);
    await sql`insert into "searchTerms" (rowid, terms) values ${sql.join(rows)}`.execute(db);
  }
}

export async function findDocuments(
  db: Database,
  terms: readonly string[],
  prefix?: string,
): Promise<number[]> {
  const quote = (term: string): string => `"${term.replaceAll('"', '""')}"`;
  const wanted = [...terms.map(quote), ...(prefix ? [`${quote(prefix)}*`] : [])];
  // One JSON array crosses into JavaScript several times faster than a row for each id.
  const { rows } = await sql<{ ids: Json<number[]> }>`
    select json_group_array(rowid) as ids from "searchTerms"
    where "searchTerms" match ${wanted.join(" OR ")}`.execute(db);
  return rows[0] ? fromJson(rows[0].ids) : [];
}
