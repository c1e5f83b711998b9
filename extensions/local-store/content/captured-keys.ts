import { DEFAULT_VIEW } from "../catalog/store-views";
import { toJson } from "../database/json";
import type { Database } from "../database/schema";
import { keysOf, namesOf } from "./heads";
import type { ContentProblem, ContentRecord } from "./records";

/** A record that has just been given this identifier or id. */
export interface NewKey {
  record: ContentRecord;
  field: "identifier" | "sourceId";
}

/** Warns of each new key by which links and widgets found another row until now. */
export async function warnOfCapturedKeys(trx: Database, keys: NewKey[]): Promise<ContentProblem[]> {
  if (keys.length === 0) return [];
  const rows = await trx
    .selectFrom("contents")
    .select(["kind", "storeView", "title", "identifier", "formerIdentifiers", "sourceId"])
    .where((eb) =>
      eb.or([eb("formerIdentifiers", "<>", toJson([])), eb("sourceId", "is not", null)]),
    )
    .execute();
  const holders = new Map<string, typeof rows>();
  for (const row of rows) {
    for (const key of keysOf(row)) holders.set(key, [...(holders.get(key) ?? []), row]);
  }

  return keys.flatMap(({ record, field }): ContentProblem[] => {
    const { kind, identifier } = record;
    const key = record[field] ?? "";
    const other = holders.get(key)?.find(
      (row) =>
        row.kind === kind &&
        row.storeView === (record.storeView ?? DEFAULT_VIEW) &&
        // A name wins over an id, and a renamed row is reported for its name alone.
        (field === "identifier"
          ? row.identifier !== identifier
          : row.sourceId === key && !namesOf(row).includes(identifier)),
    );
    if (!other) return [];
    const message = `"${key}" also names the ${kind} "${other.title}", whose identifier is now "${other.identifier}". Its links and uses will come to this ${kind} instead. To update that one, give "${other.identifier}" as the identifier.`;
    return [{ record, field, message }];
  });
}
