import { DEFAULT_VIEW } from "../../catalog/store-views";
import { namesOf, type ContentHead } from "../../content/heads";
import type { Database } from "../../database/schema";
import type { ContentDocument, ContentPlace } from "./documents";

/** The same page or block, for other shops. */
export interface OtherVersion extends ContentPlace {
  title: string;
  isPublished: boolean;
}

type Named = Pick<ContentHead, "identifier" | "formerIdentifiers">;

/** Rows of different store views are versions of one another if they share a name. */
export const sharesAName = (row: Named, names: string[]): boolean =>
  namesOf(row).some((name) => names.includes(name));

/** For a document of all shops, each shop's own version. For a shop's, the one that it replaces. */
export async function otherVersionsOf(
  db: Database,
  { kind, storeView, draft, published }: ContentDocument,
): Promise<OtherVersion[]> {
  const names = published ? namesOf(published) : [draft?.translates ?? []].flat();
  if (names.length === 0) return [];
  const columns = ["id", "kind", "storeView", "title"] as const;
  const comparison = storeView === DEFAULT_VIEW ? "<>" : "=";
  const rows = await db
    .selectFrom("contents")
    .select([...columns, "identifier", "formerIdentifiers"])
    .where("kind", "=", kind)
    .where("storeView", comparison, DEFAULT_VIEW)
    .orderBy("storeView")
    .execute();
  const begun = await db
    .selectFrom("contentDrafts")
    .select(columns)
    .where("kind", "=", kind)
    .where("storeView", comparison, DEFAULT_VIEW)
    .where("translates", "in", names)
    .where("id", "not in", db.selectFrom("contents").select("id"))
    .execute();
  return [
    ...rows
      .filter((row) => sharesAName(row, names))
      .map(({ identifier, formerIdentifiers, ...row }) => ({ ...row, isPublished: true })),
    ...begun.map((row) => ({ ...row, isPublished: false })),
  ];
}
