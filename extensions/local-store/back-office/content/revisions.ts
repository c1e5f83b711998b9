import { fromJson, toJson } from "../../database/json";
import type { Database } from "../../database/schema";
import type { ContentFields, RevisionRow } from "../tables";
import { fieldsOf, versionOf, type ContentDocument } from "./documents";

/** Of each origin, so that many drafts can't push out what was published. */
const KEPT = 50;

export type Revision = Omit<RevisionRow, "contentId" | "fields">;

export interface ListedRevision extends Revision {
  /** It is what was last published or imported. */
  isLive: boolean;
  /** It is what the editor shows: the draft, or else what is live. */
  isCurrent: boolean;
}

type NewRevision = Pick<RevisionRow, "origin" | "author" | "savedAt"> & { fields: ContentFields };

/** The newest first. */
function storedRevisions(db: Database, id: string): Promise<Revision[]> {
  return db
    .selectFrom("contentRevisions")
    .select(["number", "origin", "author", "savedAt", "version", "title"])
    .where("contentId", "=", id)
    .orderBy("number", "desc")
    .execute();
}

/** What is published, if the admin did not publish it and has not yet kept a copy. */
function unrecordedImport({ published }: ContentDocument, stored: Revision[]): NewRevision | null {
  const last = stored.find(({ origin }) => origin !== "draft");
  if (!published || last?.version === published.version) return null;
  return {
    origin: "imported",
    author: null,
    savedAt: published.updatedAt,
    fields: fieldsOf(published),
  };
}

function describe({ fields, ...facts }: NewRevision, stored: Revision[]): Revision {
  const number = (stored[0]?.number ?? 0) + 1;
  return { ...facts, number, title: fields.title, version: versionOf(fields) };
}

export async function addRevision(trx: Database, id: string, added: NewRevision): Promise<void> {
  const stored = await storedRevisions(trx, id);
  const revision = describe(added, stored);
  if (added.origin === "draft" && stored.some(({ version }) => version === revision.version))
    return;
  await trx
    .insertInto("contentRevisions")
    .values({ ...revision, contentId: id, fields: toJson(added.fields) })
    .execute();

  const lastDropped = stored.filter(({ origin }) => origin === added.origin)[KEPT - 1];
  if (!lastDropped) return;
  await trx
    .deleteFrom("contentRevisions")
    .where((eb) => eb.and({ contentId: id, origin: added.origin }))
    .where("number", "<=", lastDropped.number)
    .execute();
}

/** Comes before any write to a document, so that what was imported is never lost. */
export async function keepImport(trx: Database, document: ContentDocument): Promise<void> {
  const imported = unrecordedImport(document, await storedRevisions(trx, document.id));
  if (imported) await addRevision(trx, document.id, imported);
}

/** Comes before a draft is replaced by other work. */
export async function keepDraft(trx: Database, { id, draft }: ContentDocument): Promise<void> {
  // No tab has written to a draft that was only just created.
  if (!draft || (!draft.content && !draft.writer)) return;
  const { savedBy: author, savedAt } = draft;
  await addRevision(trx, id, { origin: "draft", author, savedAt, fields: fieldsOf(draft) });
}

/** It only reads. An import that is not yet kept has the number that `keepImport` will give it. */
export async function listRevisions(
  db: Database,
  document: ContentDocument,
): Promise<ListedRevision[]> {
  const stored = await storedRevisions(db, document.id);
  const imported = unrecordedImport(document, stored);
  const all = imported ? [describe(imported, stored), ...stored] : stored;
  // Several may hold the same fields, so a version alone does not tell which is meant.
  const live = document.published && all.find(({ origin }) => origin !== "draft");
  const current = document.draft ? all.find(({ version }) => version === document.version) : live;
  return all.map((each) => ({ ...each, isLive: each === live, isCurrent: each === current }));
}

/** Any that `listRevisions` gives. */
export async function readRevision(
  db: Database,
  document: ContentDocument,
  number: number,
): Promise<ContentFields | null> {
  const row = await db
    .selectFrom("contentRevisions")
    .select("fields")
    .where((eb) => eb.and({ contentId: document.id, number }))
    .executeTakeFirst();
  if (row) return fromJson(row.fields);
  const stored = await storedRevisions(db, document.id);
  const imported = unrecordedImport(document, stored);
  return imported && describe(imported, stored).number === number ? imported.fields : null;
}
