import { UserError } from "devanture/core";
import type { ProductRecord } from "../../catalog/records";
import { quoted } from "../cells/cell-error";
import { isUnsoldType, parseType } from "../cells/choice";
import { parseSku } from "../cells/sku";
import { singleLine } from "../cells/text";
import type { Reading } from "../reading";
import { Row } from "../sheet/row";
import { watchUnreadColumns } from "../sheet/unread-columns";
import { looseCode, MAGENTO_DEFAULT_VIEW } from "../store-views";
import { readCategories } from "./categories";
import type { ProductColumn, ProductRow, ProductTable } from "./columns";
import { Conventions } from "./conventions";
import type { ExportMerger } from "./export-merger";
import { isMagentoOnly } from "./header";
import { readLinks } from "./links";
import { readPhotos } from "./photos";
import { readTaxClass } from "./prices";
import { readScopedValues, type ProductReading } from "./scoped-values";
import { readStock } from "./stock";
import { warnOfUnsupported } from "./unsupported";
import { Websites } from "./websites";

/** What a merchant might expect to set for one store view, but is the same in all. */
const SHARED_COLUMNS: ProductColumn[] = [
  "categories",
  "qty",
  "is_in_stock",
  "manage_stock",
  "allow_backorders",
  "out_of_stock_qty",
  "min_cart_qty",
  "max_cart_qty",
  "qty_increments",
  "tax_class_name",
  "base_image",
  "base_image_label",
  "additional_images",
  "additional_image_labels",
];

function readStoreView(
  row: ProductRow,
  { storeViews, conventions: { survey } }: ProductReading,
): string | null | undefined {
  const { standIn } = storeViews;
  const isMagentoDefault = looseCode(row.text("store_view_code")) === MAGENTO_DEFAULT_VIEW;
  // Our own export names store views as they are stored.
  if (!isMagentoDefault || !standIn || row.has("export_checksums")) {
    return storeViews.read(row, { useStandIn: false });
  }
  // A Magento with one store view may give a product no other row.
  if (!survey?.skusWithDefaults.has(singleLine(row.text("sku")))) return null;
  return storeViews.read(row, { useStandIn: !survey.storeCodes.has(looseCode(standIn)) });
}

/** Turns the rows of product sheets into records. */
export class ProductReader {
  /** The SKUs of the types that the shop doesn't sell. */
  readonly #skipped = new Set<string>();
  readonly #reading: Reading;
  readonly #merger: ExportMerger;
  readonly #topCategories: Set<string>;

  constructor(reading: Reading, merger: ExportMerger, topCategories: Set<string>) {
    this.#reading = reading;
    this.#merger = merger;
    this.#topCategories = topCategories;
  }

  async *read(table: ProductTable, onBytes: (read: number) => void): AsyncGenerator<ProductRecord> {
    const { findings } = this.#reading;
    const conventions = new Conventions(table, this.#reading, this.#topCategories);
    const websites = new Websites();
    const attributeColumns = [...table.positions.keys()].filter((column) =>
      column.startsWith("attribute:"),
    );
    const reading = { ...this.#reading, conventions, attributeColumns };
    const noteUnread = watchUnreadColumns(table, isMagentoOnly, findings);

    let empty = true;
    for await (const cells of table.sheet.rows(onBytes)) {
      empty = false;
      noteUnread(cells);
      const row = new Row(table, cells, findings);
      if (conventions.needSurveyFor(row)) await conventions.makeSurvey();
      const record = this.#recordOf(row, reading);
      if (!record) continue;
      if (record.storeView === null) websites.read(row, record, conventions);
      warnOfUnsupported(row, record);
      this.#merger.note(record, row);
      yield record;
    }
    websites.finish(findings);
    if (empty) throw new UserError(`${table.sheet.file} has a header, but no products below it.`);
  }

  /** A faulty row still gives a record when it can, so that others don't seem to lack it. */
  #recordOf(row: ProductRow, reading: ProductReading): ProductRecord | undefined {
    const aligned = row.checkWidth();
    const sku = row.read("sku", parseSku);
    if (!sku) {
      if (!reading.findings.isFaulty(row.placeOf("sku"))) row.fail("sku", "every row needs a SKU.");
      return undefined;
    }
    if (!aligned) return { sku, storeView: null, row: row.number };

    if (isUnsoldType(row.text("product_type"))) {
      if (!this.#skipped.has(sku)) {
        const type = row.text("product_type").toLowerCase();
        row.warn("unsold-type", "product_type", `${quoted(sku)} is a ${type} product.`);
      }
      this.#skipped.add(sku);
      return undefined;
    }
    const storeView = readStoreView(row, reading);
    if (storeView === undefined || (storeView !== null && this.#skipped.has(sku))) return undefined;

    const record = {
      sku,
      storeView,
      row: row.number,
      ...readScopedValues(row, { sku, storeView }, reading),
    };
    if (storeView === null) return Object.assign(record, this.#sharedValuesOf(row, reading));
    for (const column of SHARED_COLUMNS.filter((shared) => row.text(shared) !== "")) {
      const message = `${column} is the same in all shops, so it is read only on rows with no store view.`;
      row.warn("unread-column", column, message);
    }
    return record;
  }

  #sharedValuesOf(row: ProductRow, reading: ProductReading): Partial<ProductRecord> {
    const links = readLinks(row);
    const isSold = ({ sku }: { sku: string }): boolean => !this.#skipped.has(sku);
    return {
      type: row.read("product_type", parseType) ?? undefined,
      categories: readCategories(row, reading.conventions.categories),
      taxClass: readTaxClass(row, reading),
      ...readStock(row, reading.conventions.decimal),
      ...readPhotos(row, reading.media),
      ...links,
      variants: links.variants?.filter(isSold),
      members: links.members?.filter(isSold),
    };
  }
}
