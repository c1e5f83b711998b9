/** What a merchant types in a form is read as a sheet's cells are, but nothing is rounded. */
import { CellError, quoted } from "../import/cells/cell-error";
import { parseNumber, readsBothWays, type DecimalMark } from "../import/cells/number";
import { parsePrice, splitPrice, type PriceFormat } from "../import/cells/price";
import { cleanText, singleLine } from "../import/cells/text";

const MAX_LINE_LENGTH = 255;

/** The forms show decimals after a point, so only a comma can leave a doubt. */
function markOf(amount: string): DecimalMark {
  if (amount.includes(",") && readsBothWays(amount)) {
    throw new CellError(
      `${quoted(amount)} is ambiguous. Drop the comma if it marks thousands, or else use a point.`,
    );
  }
  return "point";
}

export function readTypedNumber(text: string): number {
  return parseNumber(text, markOf(text));
}

/** In minor units. */
export function readTypedPrice(text: string, format: PriceFormat): number {
  const { minorUnits, rounded } = parsePrice(text, format, markOf(splitPrice(text).amount));
  if (!rounded) return minorUnits;
  throw new CellError(
    `${quoted(text)} has more decimals than ${format.currency}, which has ${format.decimals}.`,
  );
}

export function showPrice(minorUnits: number | null, { decimals }: PriceFormat): string {
  return minorUnits === null ? "" : (minorUnits / 10 ** decimals).toFixed(decimals);
}

export function readTypedLine(text: string): string {
  const line = singleLine(cleanText(text));
  if (line.length <= MAX_LINE_LENGTH) return line;
  throw new CellError(`Keep it to ${MAX_LINE_LENGTH} characters. It has ${line.length}.`);
}
