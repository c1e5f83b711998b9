import type { ProductRecord } from "../../catalog/records";
import { DEFAULT_VIEW } from "../../catalog/store-views";
import { saveRows } from "../../database/batches";
import { fromJson, toJson } from "../../database/json";
import type { Database, ImportedEditsRow } from "../../database/schema";

type Exports = [exportId: string, checksums: Record<string, string>][];
type Identity = Pick<ProductRecord, "sku" | "storeView">;

const EXPORTS_KEPT = 10;

const keyOf = ({ sku, storeView }: Identity): string => `${storeView ?? DEFAULT_VIEW}/${sku}`;

/**
 * Merchants go on editing a file that they have imported. Its checksums are still the export's, so
 * without this an edited stock would be applied at each import, over all that was sold meanwhile.
 */
export class ImportedEdits {
  readonly #trx: Database;
  readonly #loaded = new Map<string, Exports>();
  readonly #changed = new Map<string, ImportedEditsRow>();

  constructor(trx: Database) {
    this.#trx = trx;
  }

  async load(skus: string[]): Promise<void> {
    if (skus.length === 0) return;
    const query = this.#trx.selectFrom("importedEdits").selectAll().where("sku", "in", skus);
    for (const row of await query.execute()) this.#loaded.set(keyOf(row), fromJson(row.exports));
  }

  /** By field, the checksum of what was last imported from this exported row. */
  of(record: Identity, exportId: string): Record<string, string> {
    return this.#loaded.get(keyOf(record))?.find(([id]) => id === exportId)?.[1] ?? {};
  }

  note(record: Identity, exportId: string, field: string, checksum: string): void {
    const others = this.#loaded.get(keyOf(record))?.filter(([id]) => id !== exportId) ?? [];
    const exports: Exports = [
      ...others.slice(1 - EXPORTS_KEPT),
      [exportId, { ...this.of(record, exportId), [field]: checksum }],
    ];
    this.#loaded.set(keyOf(record), exports);
    const { sku, storeView } = record;
    const row = { sku, storeView: storeView ?? DEFAULT_VIEW, exports: toJson(exports) };
    this.#changed.set(keyOf(record), row);
  }

  /** In the import's transaction, so a dry run or a refused file leaves no trace. */
  save(): Promise<void> {
    return saveRows(this.#trx, "importedEdits", ["sku", "storeView"], [...this.#changed.values()]);
  }
}
