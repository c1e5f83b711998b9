import { createHash } from "node:crypto";
import { lockCatalog } from "../../catalog/stored/revision";
import type { ContentRow, Database } from "../../database/schema";
import type { ContentFields, DraftRow } from "../tables";

export type ContentKind = ContentRow["kind"];

/** Where a page or a block belongs. This never changes. */
export interface ContentPlace {
  id: string;
  kind: ContentKind;
  storeView: string;
}

/** A page or a block as its editors see it: the draft if there is one, or else what is published. */
export interface ContentDocument extends ContentPlace {
  fields: ContentFields;
  version: string;
  draft: DraftRow | null;
  published: (ContentRow & { version: string }) | null;
}

export function fieldsOf(row: ContentFields | ContentRow | DraftRow): ContentFields {
  const { identifier, title, heading, metaTitle, metaDescription, content } = row;
  return {
    identifier,
    enabled: !!row.enabled,
    title,
    heading,
    metaTitle,
    metaDescription,
    content,
  };
}

/** A digest rather than a counter, so that whatever writes the row, an import included, changes it. */
export function versionOf(fields: ContentFields | ContentRow): string {
  return createHash("sha256")
    .update(JSON.stringify(fieldsOf(fields)))
    .digest("base64url");
}

export async function readDocument(db: Database, id: string): Promise<ContentDocument | null> {
  const draft = await db
    .selectFrom("contentDrafts")
    .selectAll()
    .where("id", "=", id)
    .executeTakeFirst();
  const row = await db.selectFrom("contents").selectAll().where("id", "=", id).executeTakeFirst();
  const published = row && { ...row, version: versionOf(row) };
  const latest = draft ?? published;
  if (!latest) return null;
  const { kind, storeView, version } = latest;
  const fields = fieldsOf(latest);
  return {
    id,
    kind,
    storeView,
    fields,
    version,
    draft: draft ?? null,
    published: published ?? null,
  };
}

/** Whether an import has changed the published page since its draft was begun. */
export function isOutdated({ draft, published }: ContentDocument): boolean {
  return !!draft && !!published && draft.baseVersion !== published.version;
}

/** A transaction that waits its turn among imports and other edits. */
export function inTurn<Result>(
  db: Database,
  work: (trx: Database) => Promise<Result>,
): Promise<Result> {
  return db.transaction().execute(async (trx) => {
    await lockCatalog(trx);
    return work(trx);
  });
}
