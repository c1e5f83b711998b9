import { createWriteStream, readFileSync } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify";
import { sharedData } from "../support/requirements";

type Row = Record<string, string>;

export const LUMA = path.join(sharedData, "luma/products.csv");

const LISTED = 100_000;
/** One copy of Luma in this many keeps its variants. In the others, each product is simple. */
export const WITH_VARIANTS = 50;
const TRANSLATED = 10;

const COLUMNS =
  `sku store_view_code product_type categories name description visibility price url_key
  base_image additional_attributes qty configurable_variations`.split(/\s+/);

export const lumaRows = (): Row[] => parse(readFileSync(LUMA), { columns: true });

export const isListed = (row: Row) => row.product_type === "configurable";

export const copyOf = (sku: string, copy: number) => `${copy}-${sku}`;

function* rowsOfCopy(luma: Row[], copy: number): Generator<Row> {
  const hasVariants = copy % WITH_VARIANTS === 0;
  for (const row of hasVariants ? luma : luma.filter(isListed)) {
    const sku = copyOf(row.sku, copy);
    const own = {
      ...row,
      sku,
      name: `${row.name} ${copy}`,
      url_key: `p-${sku.toLowerCase()}`,
      price: (Number(row.price) + (copy % 100) / 100).toFixed(2),
      configurable_variations: row.configurable_variations.replaceAll("sku=", `sku=${copy}-`),
    };
    if (hasVariants) {
      yield own;
    } else {
      const variants = row.configurable_variations.split("|");
      const options = variants[copy % variants.length].replace(/sku=[^,]*,/, "");
      const additional_attributes = `${row.additional_attributes},${options}`;
      yield {
        ...own,
        product_type: "simple",
        qty: "9",
        configurable_variations: "",
        additional_attributes,
      };
    }
    if (isListed(row) && copy % TRANSLATED === 0) {
      yield { sku, store_view_code: "fr", name: `${own.name} en français` };
    }
  }
}

/** Writes whole copies of Luma, in its own categories, until 100,000 products are listed. */
export async function writeLargeCatalog(file: string): Promise<{ copies: number }> {
  const luma = lumaRows();
  const copies = Math.ceil(LISTED / luma.filter(isListed).length);
  function* rows() {
    for (let copy = 0; copy < copies; copy++) yield* rowsOfCopy(luma, copy);
  }
  await pipeline(rows(), stringify({ header: true, columns: COLUMNS }), createWriteStream(file));
  return { copies };
}
