import type { ScopedValues } from "../../catalog/records";
import { quoted } from "../cells/cell-error";
import { parseEnabled, parseVisibility } from "../cells/choice";
import { parsePairs, parseValues } from "../cells/pairs";
import { plainText } from "../cells/text";
import { parseProductKey } from "../cells/url-key";
import { requireRenderable } from "../content/limits";
import { planContentMedia } from "../media/content-media";
import type { Reading } from "../reading";
import type { ProductColumn, ProductRow } from "./columns";
import type { Conventions } from "./conventions";
import { readPrices, type Identity } from "./prices";

export interface ProductReading extends Reading {
  conventions: Conventions;
  /** The columns that each hold one attribute. */
  attributeColumns: ProductColumn[];
}

function readUrlKey(row: ProductRow): string | null | undefined {
  return row.read("url_key", (text) => {
    const key = parseProductKey(text);
    const given = text.replace(/^\/|\.html$/g, "");
    const outcome =
      key === given.toLowerCase()
        ? "An address with its capitals leads there."
        : "An address with the key as given won't be found.";
    if (key !== given) {
      row.warn("altered", "url_key", `${quoted(text)} is stored as ${quoted(key)}. ${outcome}`);
    }
    return key;
  });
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
export function readScopedValues(
  row: ProductRow,
  identity: Identity,
  reading: ProductReading,
): ScopedValues {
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
    urlKey: readUrlKey(row),
    enabled: row.read("product_online", parseEnabled),
    visibility: row.read("visibility", parseVisibility),
    attributes: readAttributes(row, reading.attributeColumns),
    ...readPrices(row, identity, reading),
  };
}
