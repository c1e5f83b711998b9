import type { Database } from "../../database/schema";
import type { ContentKind, ContentPlace } from "./documents";

export interface ListedContent extends ContentPlace {
  title: string;
  identifier: string;
  changedAt: string;
  hasDraft: boolean;
  /** What shoppers get. */
  state: "published" | "disabled" | "unpublished";
}

const COLUMNS = ["id", "kind", "storeView", "title", "identifier"] as const;

/** By identifier, so that a page's translations follow it. */
export async function listContent(db: Database, kind: ContentKind): Promise<ListedContent[]> {
  const rows = await db
    .selectFrom("contents")
    .select([...COLUMNS, "enabled", "updatedAt as changedAt"])
    .where("kind", "=", kind)
    .execute();
  const drafts = await db
    .selectFrom("contentDrafts")
    .select([...COLUMNS, "savedAt as changedAt"])
    .where("kind", "=", kind)
    .execute();

  const listed = new Map<string, ListedContent>();
  for (const { enabled, ...row } of rows) {
    listed.set(row.id, { ...row, hasDraft: false, state: enabled ? "published" : "disabled" });
  }
  for (const draft of drafts) {
    const state = listed.get(draft.id)?.state ?? "unpublished";
    listed.set(draft.id, { ...draft, hasDraft: true, state });
  }
  return [...listed.values()].sort(
    (a, b) =>
      a.identifier.localeCompare(b.identifier, "en") ||
      a.storeView.localeCompare(b.storeView, "en"),
  );
}
