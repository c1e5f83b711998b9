import type { CatalogReport, Problem, ProductRecord } from "../../catalog/records";
import type { Reading } from "../reading";
import type { ProductSource } from "../recognise";
import type { Place } from "../report/findings";
import { headingOf } from "../sheet/row";
import { COLUMN_OF } from "./field-columns";
import { ProductReader } from "./product-reader";

/** The store knows a record by one number, which holds both its file and its row. */
const ROWS_PER_FILE = 1e9;

/** The product sheets of an import, as one stream of records. */
export class ProductFiles {
  readonly #sources: ProductSource[];
  readonly #reading: Reading;

  constructor(sources: ProductSource[], reading: Reading) {
    this.#sources = sources;
    this.#reading = reading;
  }

  /** `onProgress` is told how many rows are read, and what share of the bytes that is. */
  async *records(onProgress: (rows: number, share: number) => void): AsyncGenerator<ProductRecord> {
    const reader = new ProductReader(this.#reading);
    const total = this.#sources.reduce((sum, { text }) => sum + text.bytes, 0);
    let bytesBefore = 0;
    let rows = 0;
    for (const [index, { text, table }] of this.#sources.entries()) {
      const onBytes = (read: number): void => onProgress(rows, (bytesBefore + read) / total);
      for await (const record of reader.read(table, onBytes)) {
        rows++;
        record.row += index * ROWS_PER_FILE;
        yield record;
      }
      bytesBefore += text.bytes;
    }
    onProgress(rows, 1);
  }

  nameRow(number: number): string {
    const { file, row } = this.#placeOf({ row: number, field: "sku" });
    return this.#sources.length > 1 ? `row ${row} of ${file}` : `row ${row}`;
  }

  /** Adds what the store found, but not what merely follows from a cell that couldn't be read. */
  addFindings({ errors, warnings }: CatalogReport): void {
    const { findings } = this.#reading;
    const fresh = errors.filter((problem) => {
      const mistyped = findings.isFaulty(this.#placeOf({ row: problem.row, field: "type" }));
      return !findings.isFaulty(this.#placeOf(problem)) && !(mistyped && problem.field === "price");
    });
    for (const problem of fresh) findings.fail(this.#placeOf(problem), problem.message);
    for (const problem of warnings) findings.warn("other", this.#placeOf(problem), problem.message);
  }

  #placeOf({ row, field }: Omit<Problem, "message">): Place {
    const source = this.#sources[Math.floor(row / ROWS_PER_FILE)];
    if (!source) throw new RangeError(`No file has the row ${row}.`);
    const { file } = source.text;
    if (row === 0) return { file };
    return { file, row: row % ROWS_PER_FILE, column: headingOf(source.table, COLUMN_OF[field]) };
  }
}
