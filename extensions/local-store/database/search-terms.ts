import type { Kysely } from "kysely";
import { isSqlite } from "./engine";
import * as postgres from "./postgres/search-terms";
import type { Database, SearchDocument } from "./schema";
import * as sqlite from "./sqlite/search-terms";

// An inverted index and no more: splitting, folding, plurals and ranking are done by the caller,
// so both databases find the same. A term is made of letters, digits and underscores.

/** PostgreSQL takes 2,046 bytes, and a character may need three. */
const LONGEST_TERM = 500;

const clip = (term: string): string => term.slice(0, LONGEST_TERM);

function indexOf<Tables>(db: Kysely<Tables>): typeof sqlite {
  return isSqlite(db) ? sqlite : postgres;
}

export function createSearchTerms(db: Kysely<unknown>): Promise<void> {
  return indexOf(db).createSearchTerms(db);
}

export function removeDocuments(db: Database, ids: readonly number[]): Promise<void> {
  return indexOf(db).removeDocuments(db, ids);
}

export function addDocuments(db: Database, documents: SearchDocument[]): Promise<void> {
  const clipped = documents.map(({ id, terms }) => ({ id, terms: terms.map(clip) }));
  return indexOf(db).addDocuments(db, clipped);
}

/** The ids of the documents that have one of the terms, or a term that starts with the prefix. */
export function findDocuments(
  db: Database,
  terms: readonly string[],
  prefix?: string,
): Promise<number[]> {
  return indexOf(db).findDocuments(db, terms.map(clip), prefix && clip(prefix));
}
