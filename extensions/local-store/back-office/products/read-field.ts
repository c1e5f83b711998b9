import { MAX_QUANTITY } from "devanture/commerce";
import { z } from "zod";
import type { ImageRecord, ProductRecord } from "../../catalog/records";
import { CellError, quoted } from "../../import/cells/cell-error";
import { parseYesNo } from "../../import/cells/choice";
import { parseDate } from "../../import/cells/date";
import type { PriceFormat } from "../../import/cells/price";
import { cleanText } from "../../import/cells/text";
import { parseProductKey } from "../../import/cells/url-key";
import { requireRenderable } from "../../import/content/limits";
import { photoNameOf } from "../../import/media/paths";
import { readTypedLine, readTypedNumber, readTypedPrice } from "../typed-values";
import type { ProductField } from "./fields";

const photoList = z.array(z.object({ path: z.string(), label: z.string().nullable() }));

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function readPhotos(text: string): ImageRecord[] {
  const { data } = photoList.safeParse(parseJson(text));
  if (!data) throw new CellError("The list of photos can't be read. Reload the page.");
  return data.map(({ path, label }) => ({
    path: photoNameOf(`/media/${path}`).path,
    label: readTypedLine(label ?? "") || null,
  }));
}

function readHtml(text: string): string {
  requireRenderable(text);
  return text;
}

function readQuantity(text: string): number {
  const quantity = readTypedNumber(text);
  if (quantity < 0) throw new CellError(`${quoted(text)} is negative. A quantity is zero or more.`);
  return quantity;
}

function readUnits(text: string): number {
  const units = readTypedNumber(text);
  if (Number.isInteger(units) && units >= 1 && units <= MAX_QUANTITY) return units;
  throw new CellError(`Give a whole number from 1 to ${MAX_QUANTITY}, or leave it blank.`);
}

function readSpecialPrice(text: string, format: PriceFormat): number {
  const amount = readTypedPrice(text, format);
  if (amount > 0) return amount;
  throw new CellError("0 would give the product away. For no special price, leave it blank.");
}

/** The part of a record that a field's text stands for. A blank clears the value. */
export function readField(
  field: ProductField,
  typed: string,
  format: PriceFormat,
): Partial<ProductRecord> {
  const text = cleanText(typed);
  const read = <T>(parse: (text: string) => T): T | null => (text === "" ? null : parse(text));
  switch (field) {
    case "name":
      return { name: read(readTypedLine) };
    case "urlKey":
      return { urlKey: read(parseProductKey) };
    case "enabled":
      return { enabled: read(parseYesNo) };
    case "price":
      return { price: read((amount) => readTypedPrice(amount, format)) };
    case "specialPrice":
      return { specialPrice: read((amount) => readSpecialPrice(amount, format)) };
    case "specialFrom":
    case "specialTo":
      return { [field]: read((day) => parseDate(day, "dmy")) };
    case "shortDescription":
    case "description":
      return { [field]: read(readHtml) };
    case "quantity":
      return { quantity: read(readQuantity) };
    case "reservedQuantity":
      return { reservedQuantity: read(readTypedNumber) || null };
    case "minQuantity":
    case "maxQuantity":
    case "quantityStep":
      return { [field]: read(readUnits) };
    case "inStock":
    case "manageStock":
      return { [field]: parseYesNo(text) };
    case "photos": {
      const [mainImage = null, ...additionalImages] = readPhotos(typed);
      return { mainImage, additionalImages };
    }
  }
}
