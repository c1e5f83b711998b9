import { randomUUID } from "node:crypto";
import { UserError } from "devanture/core";
import { beginRevision } from "../../catalog/stored/revision";
import { namesOf } from "../../content/heads";
import type { Database } from "../../database/schema";
import type { ContentFields } from "../tables";
import { inTurn, type ContentPlace } from "./documents";
import { deleteDraft, draftRow, requireDocument, type Edit, type EditOutcome } from "./drafts";
import { identifierProblem, type Site } from "./identifiers";
import { sharesAName } from "./versions";

const EMPTY = { enabled: true, heading: null, metaTitle: null, metaDescription: null, content: "" };

export type NewContent = Omit<ContentPlace, "id"> & Pick<ContentFields, "title" | "identifier">;

/** Starts as a draft. Gives its id. */
export function createContent(
  db: Database,
  given: NewContent,
  author: string,
  site: Site,
): Promise<string> {
  const { kind, storeView, title, identifier } = given;
  const place = { id: randomUUID(), kind, storeView };
  const fields = { ...EMPTY, title, identifier };
  return inTurn(db, async (trx) => {
    const problem = await identifierProblem(
      trx,
      { ...place, fields, draft: null, published: null },
      site,
    );
    if (problem) throw new UserError(problem);
    await trx
      .insertInto("contentDrafts")
      .values(draftRow(place, fields, { author, writer: "" }))
      .execute();
    return place.id;
  });
}

/**
 * Gives the id of a shop's own version of a document, starting one from a copy if there is none.
 *
 * @param views The shop's store views, its own first.
 */
export function translateContent(
  db: Database,
  id: string,
  views: string[],
  author: string,
): Promise<string> {
  return inTurn(db, async (trx) => {
    const { kind, fields, published } = await requireDocument(trx, id);
    if (!published) throw new UserError(`Publish this ${kind} first.`);
    const names = namesOf(published);
    const rows = await trx
      .selectFrom("contents")
      .select(["id", "identifier", "formerIdentifiers"])
      .where("kind", "=", kind)
      .where("storeView", "in", views)
      .execute();
    const begun = await trx
      .selectFrom("contentDrafts")
      .select("id")
      .where("kind", "=", kind)
      .where("storeView", "in", views)
      .where("translates", "in", names)
      .executeTakeFirst();
    const existing = rows.find((row) => sharesAName(row, names)) ?? begun;
    if (existing) return existing.id;

    const { identifier } = published;
    const place = { id: randomUUID(), kind, storeView: views[0] ?? "" };
    const row = draftRow(place, { ...fields, identifier }, { author, writer: "" });
    await trx
      .insertInto("contentDrafts")
      .values({ ...row, translates: identifier })
      .execute();
    return place.id;
  });
}

/** With its draft, its revisions and its redirects. */
export function deleteContent(db: Database, { id, expected }: Edit): Promise<EditOutcome> {
  return inTurn(db, async (trx) => {
    const document = await requireDocument(trx, id);
    if (document.version !== expected) return "conflict";
    if (document.published) await beginRevision(trx);
    await trx.deleteFrom("contents").where("id", "=", id).execute();
    await trx.deleteFrom("contentRevisions").where("contentId", "=", id).execute();
    await deleteDraft(trx, id);
    return "done";
  });
}
