import { saveRows } from "../../database/batches";
import { toJson } from "../../database/json";
import type { Database } from "../../database/schema";
import type { AttributeRecord } from "../records";

/** Each record takes the place of the stored one that has its code. */
export async function saveAttributes(trx: Database, records: AttributeRecord[]): Promise<void> {
  const rows = records.map(({ code, label, values = [], storeViews = {} }) => ({
    code,
    label,
    options: toJson(values),
    storeViews: toJson(storeViews),
  }));
  await saveRows(trx, "attributes", ["code"], rows);
}
