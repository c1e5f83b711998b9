import { randomUUID } from "node:crypto";
import { isDeepStrictEqual as same } from "node:util";
import { readDocument } from "../back-office/content/documents";
import { keepImport } from "../back-office/content/revisions";
import { DEFAULT_VIEW } from "../catalog/store-views";
import type { Stamp } from "../catalog/stored/revision";
import { saveRows } from "../database/batches";
import type { ContentRow, Database } from "../database/schema";
import { warnOfCapturedKeys, type NewKey } from "./captured-keys";
import { checkIdentifiers } from "./check-identifiers";
import type { ContentChange, ContentRecord, ContentReport } from "./records";

type ContentKey = Pick<ContentRow, "kind" | "identifier" | "storeView">;

function keyOf({ kind, identifier, storeView }: ContentRecord | ContentKey): ContentKey {
  return { kind, identifier, storeView: storeView ?? DEFAULT_VIEW };
}

function merge(
  record: ContentRecord,
  stored: Partial<ContentRow>,
): Omit<ContentRow, "id" | "formerIdentifiers" | "demo" | "updatedAt"> {
  const {
    sourceId = stored.sourceId ?? null,
    enabled = stored.enabled !== 0,
    heading = stored.heading ?? null,
    metaTitle = stored.metaTitle ?? null,
    metaDescription = stored.metaDescription ?? null,
    content = stored.content ?? "",
  } = record;
  const title = record.title || stored.title || record.identifier;
  const texts = { title, heading, metaTitle, metaDescription, content };
  return { ...keyOf(record), sourceId, enabled: enabled ? 1 : 0, ...texts };
}

async function removeUnnamed(
  trx: Database,
  { records, replace = [] }: ContentChange,
): Promise<number> {
  const named = new Set(records.map((record) => JSON.stringify(keyOf(record))));
  const stored = await trx
    .selectFrom("contents")
    .select(["kind", "identifier", "storeView"])
    .execute();
  const unnamed = stored.filter(
    (row) => replace.includes(row.kind) && !named.has(JSON.stringify(keyOf(row))),
  );
  for (const row of unnamed) {
    await trx
      .deleteFrom("contents")
      .where((eb) => eb.and(keyOf(row)))
      .execute();
  }
  return unnamed.length;
}

/** A page that still has a draft keeps its history. */
async function removeOrphanedRevisions(trx: Database): Promise<void> {
  await trx
    .deleteFrom("contentRevisions")
    .where("contentId", "not in", trx.selectFrom("contents").select("id"))
    .where("contentId", "not in", trx.selectFrom("contentDrafts").select("id"))
    .execute();
}

/** With a record, removes only the page or block that it takes over, and its translations. */
export async function removeDemoContent(trx: Database, record?: ContentRecord): Promise<void> {
  let query = trx.deleteFrom("contents").where("demo", "=", 1);
  if (record)
    query = query.where("kind", "=", record.kind).where("identifier", "=", record.identifier);
  if (record?.storeView) query = query.where("storeView", "=", record.storeView);
  await query.execute();
}

/** Writes and checks a change inside the caller's transaction. */
export async function writeContent(
  trx: Database,
  { updatedAt }: Stamp,
  change: ContentChange,
): Promise<ContentReport> {
  const errors = checkIdentifiers(change.records);
  const counts = { created: 0, updated: 0 };
  const newKeys: NewKey[] = [];
  const demo = change.demo ? 1 : 0;
  for (const record of change.records) {
    const former = await trx
      .selectFrom("contents")
      .selectAll()
      .where((eb) => eb.and(keyOf(record)))
      .executeTakeFirst();
    if (!demo) await removeDemoContent(trx, record);
    const stored = former?.demo && !demo ? undefined : former;
    counts[stored ? "updated" : "created"]++;
    const kept = stored && !change.replace?.includes(record.kind) ? stored : {};
    const { id = randomUUID(), formerIdentifiers = "[]" } = former ?? {};
    const row: ContentRow = { ...merge(record, kept), id, formerIdentifiers, demo, updatedAt };
    if (same(row, { ...stored, updatedAt })) continue;
    if (!former) newKeys.push({ record, field: "identifier" });
    if (row.sourceId && row.sourceId !== former?.sourceId)
      newKeys.push({ record, field: "sourceId" });
    const replaced = stored && !demo && (await readDocument(trx, id));
    if (replaced) await keepImport(trx, replaced);
    await saveRows(trx, "contents", ["kind", "identifier", "storeView"], [row]);
  }
  const removed = await removeUnnamed(trx, change);
  await removeOrphanedRevisions(trx);
  const warnings = await warnOfCapturedKeys(trx, newKeys);
  return { ...counts, removed, errors, warnings };
}
