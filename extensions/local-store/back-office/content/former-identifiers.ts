import { UserError } from "devanture/core";
import { DEFAULT_VIEW } from "../../catalog/store-views";
import { beginRevision } from "../../catalog/stored/revision";
import { loadContentHeads, namesOf, type ContentHead } from "../../content/heads";
import { fromJson, toJson } from "../../database/json";
import type { Database } from "../../database/schema";
import { inTurn } from "./documents";
import { requireDocument } from "./drafts";
import { sharesAName } from "./versions";

/** The row for all shops, of which this one is a version. Or else itself. */
function originalOf(heads: ContentHead[], own: ContentHead): ContentHead {
  if (own.storeView === DEFAULT_VIEW) return own;
  const isOriginal = (head: ContentHead): boolean =>
    head.kind === own.kind && head.storeView === DEFAULT_VIEW && sharesAName(head, namesOf(own));
  return heads.find(isOriginal) ?? own;
}

/** Its former names, but for one that the version for all shops still goes by. */
function releasableNames(heads: ContentHead[], own: ContentHead): string[] {
  const { identifier } = originalOf(heads, own);
  return fromJson(own.formerIdentifiers).filter((name) => name !== identifier);
}

/**
 * The heads once a row and its versions have given up a former name. That name may be what ties
 * them together, so each takes the original's present one. An unchanged head is the same object.
 */
export function withoutName(heads: ContentHead[], own: ContentHead, name: string): ContentHead[] {
  const original = originalOf(heads, own);
  const isVersion = (head: ContentHead): boolean =>
    head.kind === own.kind &&
    (head.storeView === original.storeView
      ? head.identifier === original.identifier
      : original.storeView === DEFAULT_VIEW && sharesAName(head, namesOf(original)));
  return heads.map((head) => {
    if (!isVersion(head) || !namesOf(head).includes(name)) return head;
    const names = new Set([...namesOf(head), original.identifier]);
    const former = [...names].filter((each) => each !== name && each !== head.identifier);
    return { ...head, formerIdentifiers: toJson(former) };
  });
}

/** Ends a former identifier's redirect, so that another page or block may take it. */
export function releaseIdentifier(db: Database, id: string, name: string): Promise<void> {
  return inTurn(db, async (trx) => {
    const { published } = await requireDocument(trx, id);
    const heads = await loadContentHeads(trx);
    if (!published || !releasableNames(heads, published).includes(name)) {
      throw new UserError(`"${name}" is not a former key that can be released.`);
    }
    const { updatedAt } = await beginRevision(trx);
    const changed = withoutName(heads, published, name).filter((head, at) => head !== heads[at]);
    for (const { kind, identifier, storeView, formerIdentifiers } of changed) {
      await trx
        .updateTable("contents")
        .set({ formerIdentifiers, updatedAt })
        .where((eb) => eb.and({ kind, identifier, storeView }))
        .execute();
    }
    await trx
      .updateTable("contentDrafts")
      .set({ translates: originalOf(heads, published).identifier })
      .where((eb) => eb.and({ kind: published.kind, translates: name }))
      .execute();
  });
}

export async function releasableIdentifiers(
  db: Database,
  published: ContentHead | null,
): Promise<string[]> {
  if (!published || namesOf(published).length === 1) return [];
  return releasableNames(await loadContentHeads(db), published);
}
