import type { CatalogChange, CatalogReport, Problem } from "../../catalog/records";
import type { ProductEvent, ProductRecord } from "../../catalog/records";
import { batches } from "../../database/batches";
import { cellOf, columnsOf, FIELDS } from "../../export/checksums";
import type { Reading } from "../reading";
import type { ProductSource } from "../recognise";
import type { ChangeList } from "../report/change-list";
import type { Place } from "../report/findings";
import { headingOf } from "../sheet/row";
import type { ProductColumn } from "./columns";
import { ExportMerger } from "./export-merger";
import { COLUMN_OF } from "./field-columns";
import type { ImportedEdits } from "./imported-edits";
import type { MergeMode } from "./merge-mode";
import { ProductReader } from "./product-reader";

/** The store knows a record by one number, which holds both its file and its row. */
const ROWS_PER_FILE = 1e9;

interface Options {
  mode: MergeMode;
  replace: boolean;
  changes: ChangeList;
  /** Only a dry run names new products, which for a large catalogue takes much memory. */
  listsAdditions: boolean;
}

/** Told how many rows are read, and what share of the bytes that is. */
type OnProgress = (rows: number, share: number) => void;

const inView = (sku: string, storeView: string | null): string =>
  storeView ? `${sku} in ${storeView}` : sku;

/** The product sheets of an import, as one stream of records. */
export class ProductFiles {
  readonly #sources: ProductSource[];
  readonly #reading: Reading;
  readonly #options: Options;

  constructor(sources: ProductSource[], reading: Reading, options: Options) {
    this.#options = options;
    this.#sources = sources;
    this.#reading = reading;
  }

  change(
    imported: ImportedEdits,
    topCategories: Set<string>,
    onProgress: OnProgress,
  ): CatalogChange {
    const { decimals } = this.#reading.format;
    const merger = new ExportMerger({ ...this.#options, decimals, imported });
    const records = this.#records(
      new ProductReader(this.#reading, merger, topCategories),
      onProgress,
    );
    const isExport = this.#sources.some(({ table }) => table.positions.has("export_checksums"));
    async function* prepared(): AsyncGenerator<ProductRecord> {
      for await (const batch of batches(records)) {
        await merger.prepare(batch);
        yield* batch;
      }
    }
    return {
      products: isExport ? prepared() : records,
      replace: this.#options.replace,
      nameRow: (row) => this.#nameRow(row),
      reconcile: merger.reconcile,
      onEvent: (event) => this.#list(event),
    };
  }

  async *#records(reader: ProductReader, onProgress: OnProgress): AsyncGenerator<ProductRecord> {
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

  #list(event: ProductEvent): void {
    const { changes } = this.#options;
    const { decimals } = this.#reading.format;
    if (event.kind === "changed") {
      const { row, before, after } = event;
      for (const column of FIELDS.flatMap(columnsOf)) {
        const [from, to] = [cellOf(before, column, decimals), cellOf(after, column, decimals)];
        if (from === to) continue;
        changes.compare(this.#placeIn(row, column), inView(after.sku, after.storeView), from, to);
      }
    } else if (event.kind === "added") {
      if (!this.#options.listsAdditions) return;
      const { row, sku, name } = event.record;
      const terms = (["price", "special_price", "qty"] as const)
        .map((column) => [column, cellOf(event.record, column, decimals)])
        .flatMap(([column, text]) => (text ? `, ${column} ${text}` : []));
      changes.add("added", this.#placeIn(row), `the product ${sku}, "${name}"${terms.join("")}`);
    } else if (event.kind === "removed") {
      const { sku, storeView, name } = event;
      const what = storeView
        ? `the values of ${inView(sku, storeView)}`
        : `the product ${sku}, "${name}"`;
      changes.add("removed", this.#placeIn(0), what);
    } else changes.add("changed", this.#placeIn(0), "the products take the order of the rows");
  }

  #nameRow(number: number): string {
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
    for (const problem of warnings) {
      const place = this.#placeOf(problem);
      if (!findings.isFaulty(place)) findings.warn("other", place, problem.message);
    }
  }

  #placeOf({ row, field }: Omit<Problem, "message">): Place {
    return this.#placeIn(row, COLUMN_OF[field]);
  }

  #placeIn(row: number, column?: ProductColumn): Place {
    const source = this.#sources[Math.floor(row / ROWS_PER_FILE)];
    if (!source) throw new RangeError(`No file has the row ${row}.`);
    const { file } = source.text;
    if (row === 0) return { file };
    return { file, row: row % ROWS_PER_FILE, column: column && headingOf(source.table, column) };
  }
}
