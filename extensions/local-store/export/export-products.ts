import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { stringify } from "csv-stringify";
import { decimalsOf } from "devanture/commerce/money";
import { guard, guardText } from "../import/cells/guard";
import type { Store } from "../store";
import { formatChecksums } from "./checksums";
import { COLUMNS, VALUE_COLUMNS } from "./columns";

/** Streams the catalogue as CSV, ends `output`, and returns how many products it held. */
export async function exportProducts(
  store: Store,
  output: Writable,
  { currency }: { currency: string },
): Promise<number> {
  const decimals = decimalsOf(currency);
  const writers = Object.entries(COLUMNS).map(([column, write]) => ({
    write,
    protect: VALUE_COLUMNS.test(column) ? guard : guardText,
  }));
  let products = 0;

  async function* rows(): AsyncGenerator<string[]> {
    yield [...Object.keys(COLUMNS), "export_checksums"];
    for await (const record of store.readProducts()) {
      if (record.storeView === null) products++;
      const cells = writers.map(({ write, protect }) => protect(write?.(record, decimals) ?? ""));
      yield [...cells, formatChecksums(record, decimals)];
    }
  }

  // Excel needs the mark to read UTF-8, and may be set to split cells at semicolons or tabs too.
  await pipeline(rows(), stringify({ bom: true, quoted_match: /[;\t\r]/ }), output);
  return products;
}
