import { UserError } from "devanture/core";
import { quoted } from "../cells/cell-error";
import { codeOf } from "../cells/pairs";
import { isForeignCurrency, type PriceFormat } from "../cells/price";
import { locateColumns } from "../sheet/columns";
import type { Sheet } from "../sheet/sheet";
import { vocabulary, type ProductColumn, type ProductTable } from "./columns";

/** Attributes are shown to shoppers, so a column such as "Supplier" is one only if it says so. */
const USUAL_ATTRIBUTE =
  /^(colou?r|couleur|size|taille|material|mati[eè]re|brand|marque|manufacturer|gender|pattern|ean|gtin|upc|isbn|barcode|country_of_manufacture)$/;
const NAMED_ATTRIBUTE = /^attribute\s*:\s*(\p{L}[\p{L}\p{N}_ -]{0,79})$/iu;
const PRICE_WITH_UNIT = /^(.*(?:price|prix))[\s_([]+(\p{L}{0,2}\p{Sc}|[a-z]{3})[)\]]?$/iu;
const WEIGHT_WITH_UNIT = /^(weight|poids)\s*\(\s*(kg|g|lbs?|oz)\s*\)$/i;

/** Magento's layout and bookkeeping, which bear on no sale, and the columns of types that are skipped. */
const MAGENTO_ONLY =
  /^(website_id|meta_keywords?|(small|thumbnail|swatch)_image(_label)?|new_(from|to)_date|display_product_options_in|(map|msrp|gift|giftcard|bundle|downloadable|custom_design|custom_layout|use_config).*|page_layout|product_options_container|notify_on_stock_below|is_decimal_divided|deferred_stock_update|configurable_variations_positions?)$/;

export function productColumnOf(name: string, format: PriceFormat): ProductColumn | undefined {
  const [, price, unit = ""] = PRICE_WITH_UNIT.exec(name) ?? [];
  if (price && format.signs.has(unit.toUpperCase())) return vocabulary.columnOf(price);
  if (price) return undefined;
  if (WEIGHT_WITH_UNIT.test(name)) return "weight";

  const attribute = NAMED_ATTRIBUTE.exec(name)?.[1];
  if (attribute) return `attribute:${codeOf(attribute)}`;
  if (USUAL_ATTRIBUTE.test(codeOf(name))) return `attribute:${codeOf(name)}`;
  return vocabulary.columnOf(name);
}

export function isMagentoOnly(name: string): boolean {
  return MAGENTO_ONLY.test(codeOf(name).replaceAll("-", "_"));
}

export function productTableOf(sheet: Sheet, format: PriceFormat): ProductTable {
  const positions = locateColumns(sheet, (name) => productColumnOf(name, format));
  for (const name of positions.has("price") ? [] : sheet.header) {
    const unit = PRICE_WITH_UNIT.exec(name)?.[2];
    if (!unit || !isForeignCurrency(unit, format)) continue;
    throw new UserError(
      `${sheet.file}: the column ${quoted(name)} is in ${unit}, but the catalogue's prices are in ${format.currency}. Convert them, or change the base currency in config/currencies.ts.`,
    );
  }
  return { sheet, positions };
}
