import type { ProductRecord, ScopedValues } from "../../catalog/records";
import { endOf, startOf } from "../../catalog/read/clock";
import { CellError, quoted } from "../cells/cell-error";
import { isAmericanShort, parseDate, type DateOrder } from "../cells/date";
import { parsePrice, type PriceFormat } from "../cells/price";
import { plainText } from "../cells/text";
import type { Reading } from "../reading";
import type { ProductColumn, ProductRow } from "./columns";
import type { Conventions } from "./conventions";

export type Identity = Pick<ProductRecord, "sku" | "storeView">;

interface PriceReading extends Pick<Reading, "format" | "taxClasses"> {
  conventions: Conventions;
}

function requireCurrency(text: string, { signs, currency }: PriceFormat): void {
  if (signs.has(text.toUpperCase())) return;
  throw new CellError(
    `${quoted(text)} is not the catalogue's currency, ${currency}. Convert the prices, or change the base currency in config/currencies.ts.`,
  );
}

function readAmount(
  row: ProductRow,
  column: ProductColumn,
  { format, conventions }: PriceReading,
): number | null | undefined {
  return row.read(column, (text) => {
    // A weight of 35.5 is not enough to sell a sofa of 1.200 for a thousandth of its price.
    const { decimal, priceDecimal } = conventions;
    const wouldCheapen = format.decimals < 3 && text.includes(decimal === "comma" ? "," : ".");
    const { minorUnits, rounded } = parsePrice(text, format, wouldCheapen ? priceDecimal : decimal);
    const message = `${quoted(text)} is rounded to ${format.decimals} decimals.`;
    if (rounded) row.warn("rounded-price", column, message);
    return minorUnits;
  });
}

function readDate(
  row: ProductRow,
  column: ProductColumn,
  { dateOrder, isMagento, survey }: Conventions,
): string | null | undefined {
  function orderOf(text: string): DateOrder | undefined {
    // With timestamps that are not American, or dates that disagree, nothing can be assumed.
    const isUntold = survey && !survey.hasTimestamps && survey.orders.size === 0;
    if (dateOrder || !isMagento || !isUntold || !isAmericanShort(text)) return dateOrder;
    const message =
      "dates such as 3/5/24 are read with the month first, as Magento writes them. If the day comes first, say so with --date-order dmy or --date-order mdy.";
    row.warn("altered", column, message);
    return "mdy";
  }
  return row.read(column, (text) => parseDate(text, orderOf(text)));
}

export function readPrices(
  row: ProductRow,
  { sku, storeView }: Identity,
  reading: PriceReading,
): ScopedValues {
  row.read("currency", (text) => requireCurrency(text, reading.format));
  const specialFrom = readDate(row, "special_price_from_date", reading.conventions);
  const specialTo = readDate(row, "special_price_to_date", reading.conventions);
  if (specialFrom && specialTo && endOf(specialTo) <= startOf(specialFrom)) {
    const message = `the special price ends on ${specialTo}, before it starts on ${specialFrom}.`;
    row.fail("special_price_to_date", message);
  }
  const price = readAmount(row, "price", reading);
  const special = readAmount(row, "special_price", reading);
  if (special === 0) {
    const message = `0 would give ${quoted(sku)} away, so it is read as no special price.`;
    row.warn("altered", "special_price", message);
  }
  // In a store view, null would mean "as the default", and a stored 0 is never applied.
  const specialPrice = special === 0 && storeView === null ? null : special;
  return { price, specialPrice, specialFrom, specialTo };
}

export function readTaxClass(
  row: ProductRow,
  { taxClasses, conventions }: PriceReading,
): string | null | undefined {
  return row.read("tax_class_name", (text) => {
    // Magento exports its class "None" as that class's id.
    const name = text === "0" && conventions.isMagento ? "None" : plainText(text);
    if (!["none", "standard", "taxable goods", ...taxClasses].includes(name.toLowerCase())) {
      const message = `the class ${quoted(name)} has no rate in config/sales.ts, so its products are taxed at the standard rate.`;
      row.warn("not-applied", "tax_class_name", message);
    }
    return name;
  });
}
