import { UserError } from "devanture/core";
import { saveRows } from "../../database/batches";
import type { Database } from "../../database/schema";
import type { ContentFields, DraftRow } from "../tables";
import { inTurn, readDocument, versionOf } from "./documents";
import type { ContentDocument, ContentPlace } from "./documents";
import { addRevision, keepDraft, keepImport, readRevision } from "./revisions";

/** Who changes a document, and what they last saw of it. */
export interface Edit {
  id: string;
  author: string;
  /** Names the browser tab. */
  writer: string;
  expected: string;
}

/** `conflict`: someone else changed it first. `recreated`: someone had deleted it. */
export type EditOutcome = "done" | "conflict" | "recreated";

export function draftRow(
  { id, kind, storeView }: ContentPlace,
  fields: ContentFields,
  { author, writer }: Pick<Edit, "author" | "writer">,
): DraftRow {
  const saved = { writer, savedBy: author, savedAt: new Date().toISOString() };
  const lineage = { version: versionOf(fields), baseVersion: null, translates: null };
  return { id, kind, storeView, ...fields, enabled: fields.enabled ? 1 : 0, ...saved, ...lineage };
}

export async function deleteDraft(trx: Database, id: string): Promise<void> {
  await trx.deleteFrom("contentDrafts").where("id", "=", id).execute();
}

async function putDraft(
  trx: Database,
  document: ContentDocument,
  fields: ContentFields,
  edit: Edit,
): Promise<void> {
  const { id, draft, published } = document;
  const row = draftRow(document, fields, edit);
  if (row.version === published?.version) return deleteDraft(trx, id);
  const baseVersion = draft ? draft.baseVersion : (published?.version ?? null);
  const translates = draft?.translates ?? null;
  await saveRows(trx, "contentDrafts", ["id"], [{ ...row, baseVersion, translates }]);
}

export async function requireDocument(db: Database, id: string): Promise<ContentDocument> {
  const document = await readDocument(db, id);
  if (!document) throw new UserError("Someone has deleted this.");
  return document;
}

/** Whatever the outcome, the fields are stored: as the draft, or after a conflict as a revision. */
export function saveDraft(
  db: Database,
  edit: Edit & ContentPlace,
  fields: ContentFields,
): Promise<EditOutcome> {
  return inTurn(db, async (trx) => {
    const document = await readDocument(trx, edit.id);
    if (!document) {
      await trx
        .insertInto("contentDrafts")
        .values(draftRow(edit, fields, edit))
        .execute();
      return "recreated";
    }
    if (versionOf(fields) === document.version) return "done";

    await keepImport(trx, document);
    // A tab whose last answer was lost on the way is behind, but only on its own work.
    const isOwnDraft = document.draft?.writer === edit.writer;
    if (!isOwnDraft && document.version !== edit.expected) {
      const savedAt = new Date().toISOString();
      await addRevision(trx, edit.id, { origin: "draft", author: edit.author, savedAt, fields });
      return "conflict";
    }
    if (!isOwnDraft) await keepDraft(trx, document);
    await putDraft(trx, document, fields, edit);
    return "done";
  });
}

/** Makes a revision the draft. It keeps the present identifier, which links rely on. */
export function restoreRevision(db: Database, edit: Edit, number: number): Promise<EditOutcome> {
  return inTurn(db, async (trx) => {
    const document = await requireDocument(trx, edit.id);
    if (document.version !== edit.expected) return "conflict";
    await keepImport(trx, document);
    const fields = await readRevision(trx, document, number);
    if (!fields) throw new UserError(`There is no revision ${number}.`);
    await keepDraft(trx, document);
    await putDraft(trx, document, { ...fields, identifier: document.fields.identifier }, edit);
    return "done";
  });
}

/** Goes back to what is published. The draft stays among the revisions. */
export function discardDraft(db: Database, edit: Edit): Promise<EditOutcome> {
  return inTurn(db, async (trx) => {
    const document = await requireDocument(trx, edit.id);
    if (document.version !== edit.expected) return "conflict";
    if (!document.published) throw new UserError("This was never published. Delete it instead.");
    await keepImport(trx, document);
    await keepDraft(trx, document);
    await deleteDraft(trx, edit.id);
    return "done";
  });
}
