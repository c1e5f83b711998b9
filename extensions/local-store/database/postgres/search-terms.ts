import { sql, type Kysely } from "kysely";
import { chunks } from "../batches";
import { fromJson, type Json } from "../json";
import type { Database, SearchDocument } from "../schema";

/** A `tsvector` holds 1 MB, so a longer document takes several rows. */
const TERMS_PER_ROW = 600;

export async function createSearchTerms(db: Kysely<unknown>): Promise<void> {
  await sql`create table "searchTerms" (id bigint not null, terms tsvector not null)`.execute(db);
  await sql`create index "searchTermsById" on "searchTerms" (id)`.execute(db);
  await sql`create index "searchTermsByTerm" on "searchTerms" using gin (terms)`.execute(db);
}

export async function removeDocuments(db: Database, ids: readonly number[]): Promise<void> {
  if (ids.length > 0) await sql`delete from "searchTerms" where id = any(${ids})`.execute(db);
}

/** Terms go in as they are: PostgreSQL's own parser and dictionaries never see them. */
export async function addDocuments(db: Database, documents: SearchDocument[]): Promise<void> {
  const rows = documents.flatMap(({ id, terms }) =>
    [...chunks(terms, TERMS_PER_ROW)].map((some) => ({ id, text: some.join(" ") })),
  );
  for (const some of chunks(rows)) {
    const ids = some.map(({ id }) => id);
    const texts = some.map(({ text }) => text);
    await sql`
      insert into "searchTerms"
      select id, array_to_tsvector(string_to_array(terms, ' '))
      from unnest(${ids}::bigint[], ${texts}::text[]) as given (id, terms)`.execute(db);
  }
}

export async function findDocuments(
  db: Database,
  terms: readonly string[],
  prefix?: string,
): Promise<number[]> {
  const quote = (term: string): string => `'${term.replace(/['\\]/g, "\\$&")}'`;
  const wanted = [...terms.map(quote), ...(prefix ? [`${quote(prefix)}:*`] : [])];
  const { rows } = await sql<{ ids: Json<number[]> | null }>`
    select array_to_json(array_agg(id))::text as ids from "searchTerms"
    where terms @@ ${wanted.join(" | ")}::tsquery`.execute(db);
  return rows[0]?.ids ? fromJson(rows[0].ids) : [];
}
