import type { ScopedValues } from "../../catalog/records";
import { CellError, quoted } from "../cells/cell-error";
import { parseEnabled, parseVisibility } from "../cells/choice";
import { parseDate } from "../cells/date";
import { parsePairs, parseValues } from "../cells/pairs";
import { parsePrice, type PriceFormat } from "../cells/price";
import { plainText } from "../cells/text";
import { parseProductKey } from "../cells/url-key";
import { requireRenderable } from "../content/limits";
import { planContentMedia } from "../media/content-media";
import type { Reading } from "../reading";
import type { ProductColumn, ProductRow } from "./columns";
import type { Conventions } from "./conventions";

export interface ProductReading extends Reading {
  conventions: Conventions;
  /** The columns that each hold one attribute. */
  attributeColumns: ProductColumn[];
}

function requireCurrency(text: string, { signs, currency }: PriceFormat): void {
  if (signs.has(text.toUpperCase())) return;
  throw new CellError(
    `${quoted(text)} is not the catalogue's currency, ${currency}. Convert the prices, or change the base currency in config/currencies.ts.`,
  );
}

function readPrices(row: ProductRow, { format, conventions }: ProductReading): ScopedValues {
  const price = (column: ProductColumn): number | null | undefined =>
    row.read(column, (text) => {
      const { minorUnits, rounded } = parsePrice(text, format, conventions.decimal);
      if (rounded) {
        row.warn(
          "rounded-price",
          column,
          `${quoted(text)} is rounded to ${format.decimals} decimals.`,
        );
      }
      return minorUnits;
    });
  const date = (text: string): string => parseDate(text, conventions.dateOrder);

  row.read("currency", (text) => requireCurrency(text, format));
  const specialFrom = row.read("special_price_from_date", date);
  const specialTo = row.read("special_price_to_date", date);
  if (specialFrom && specialTo && specialTo < specialFrom) {
    const message = `the special price ends on ${specialTo}, before it starts on ${specialFrom}.`;
    row.fail("special_price_to_date", message);
  }
  return { price: price("price"), specialPrice: price("special_price"), specialFrom, specialTo };
}

function readAttributes(row: ProductRow, columns: ProductColumn[]): ScopedValues["attributes"] {
  const listed = row.read("additional_attributes", parsePairs);
  if (listed === null) {
    row.fail("additional_attributes", "name each attribute to clear, as in color=,size=.");
  }
  const attributes = listed ?? {};
  for (const column of columns) {
    const values = row.readList(column, parseValues);
    if (values) attributes[column.slice("attribute:".length)] = values;
  }
  return attributes;
}

/** What a product's default row and its store views' rows have in common. */
export function readScopedValues(row: ProductRow, reading: ProductReading): ScopedValues {
  const html = (column: ProductColumn): string | null | undefined =>
    row.read(column, (text) => {
      requireRenderable(text);
      planContentMedia(text, row.placeOf(column), reading);
      return text;
    });
  return {
    name: row.read("name", plainText),
    description: html("description"),
    shortDescription: html("short_description"),
    metaTitle: row.read("meta_title", plainText),
    metaDescription: row.read("meta_description", plainText),
    urlKey: row.read("url_key", parseProductKey),
    enabled: row.read("product_online", parseEnabled),
    visibility: row.read("visibility", parseVisibility),
    attributes: readAttributes(row, reading.attributeColumns),
    ...readPrices(row, reading),
  };
}
