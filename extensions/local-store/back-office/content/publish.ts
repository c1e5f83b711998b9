import { HOME_PAGE } from "devanture/commerce";
import { UserError } from "devanture/core";
import { checkContent } from "devanture/wysiwyg";
import { beginRevision } from "../../catalog/stored/revision";
import { namesOf } from "../../content/heads";
import { saveRows } from "../../database/batches";
import { fromJson, toJson } from "../../database/json";
import type { ContentRow, Database } from "../../database/schema";
import { inTurn, isOutdated, type ContentDocument } from "./documents";
import { deleteDraft, requireDocument, type Edit, type EditOutcome } from "./drafts";
import { identifierProblem, type Site } from "./identifiers";
import { addRevision, keepImport } from "./revisions";

/** The home page is no address of its own, so nothing redirects from it. */
function formerIdentifiersOf({ kind, fields, draft, published }: ContentDocument): string[] {
  const names = published ? namesOf(published) : [draft?.translates ?? []].flat();
  return names.filter(
    (name) => name !== fields.identifier && (kind !== "page" || name !== HOME_PAGE),
  );
}

/** Or the name would lead to the other row again once this one moved on. */
async function takeOverName(
  trx: Database,
  { kind, storeView, fields }: ContentDocument,
): Promise<void> {
  const rows = await trx
    .selectFrom("contents")
    .select(["id", "formerIdentifiers"])
    .where((eb) => eb.and({ kind, storeView }))
    .execute();
  for (const { id, formerIdentifiers } of rows) {
    const former = fromJson(formerIdentifiers);
    if (!former.includes(fields.identifier)) continue;
    const kept = toJson(former.filter((name) => name !== fields.identifier));
    await trx
      .updateTable("contents")
      .set({ formerIdentifiers: kept })
      .where("id", "=", id)
      .execute();
  }
}

export function publishedRowOf(document: ContentDocument, updatedAt: string): ContentRow {
  const { id, kind, storeView, fields, published } = document;
  const formerIdentifiers = toJson(formerIdentifiersOf(document));
  const facts = { sourceId: published?.sourceId ?? null, formerIdentifiers, updatedAt };
  return { id, kind, storeView, ...fields, enabled: fields.enabled ? 1 : 0, demo: 0, ...facts };
}

/**
 * Shows the draft to shoppers. It answers `outdated` if an import changed the page meanwhile, until
 * `replaces` names that version.
 */
export function publishDraft(
  db: Database,
  { id, author, expected, replaces }: Edit & { replaces?: string },
  site: Site,
): Promise<EditOutcome | "outdated"> {
  return inTurn(db, async (trx) => {
    const document = await requireDocument(trx, id);
    const { fields, draft, published } = document;
    if (document.version !== expected) return "conflict";
    if (!draft) return "done";

    if (!fields.title.trim()) throw new UserError("The title is empty.");
    const problem = await identifierProblem(trx, document, site);
    if (problem) throw new UserError(problem);
    checkContent(fields.content);
    if (isOutdated(document) && replaces !== published?.version) return "outdated";

    const { updatedAt } = await beginRevision(trx);
    await keepImport(trx, document);
    await takeOverName(trx, document);
    await saveRows(trx, "contents", ["id"], [publishedRowOf(document, updatedAt)]);
    await addRevision(trx, id, { origin: "published", author, savedAt: updatedAt, fields });
    await deleteDraft(trx, id);
    return "done";
  });
}
