import type { ProductRecord } from "../../catalog/records";
import { quoted } from "../cells/cell-error";
import { looseKey } from "../cells/text";
import type { ProductColumn, ProductRow } from "./columns";

/** Magento's columns that bear on a sale and that the shop can't apply, each with what follows. */
const CONSEQUENCES: [ProductColumn, string][] = [
  ["custom_options", "sells without its custom options, and without what they add to its price"],
  ["tier_prices", "sells at one price, whatever the quantity and the customer"],
  ["configurable_variation_prices", "sells at the prices on its variants' own rows"],
  ["map_price", "shows its price, whatever its minimum advertised price"],
  ["msrp_price", "shows its own price, and not the suggested one"],
  ["gift_wrapping_price", "sells with no gift wrapping"],
  ["is_qty_decimal", "sells in whole units only"],
  ["inventory_source_items", "has one stock, which is the qty column, and no sources"],
];

/** Magento takes these from among the attributes too. */
const SELLING_ATTRIBUTES =
  /^(price|special_(price|from_date|to_date)|tier_prices?|group_price|status|visibility|qty|is_in_stock|tax_class_id)$/;

/** What Magento writes in a column that the product doesn't use. */
const isUnused = (text: string): boolean =>
  text === "" || text === "0" || /^(|0+|no|false|emptyvalue)$/.test(looseKey(text));

/** Warns of what would decide a sale in Magento, and has no effect here. */
export function warnOfUnsupported(row: ProductRow, { sku, attributes = {} }: ProductRecord): void {
  for (const [column, consequence] of CONSEQUENCES) {
    if (isUnused(row.text(column))) continue;
    row.warn("not-applied", column, `${quoted(sku)} ${consequence}.`);
  }
  for (const [code, values] of Object.entries(attributes)) {
    if (values.length === 0 || !SELLING_ATTRIBUTES.test(code)) continue;
    const message = `${code} is only an attribute here, and changes nothing of how ${quoted(sku)} sells. Give it in a column of its own.`;
    row.warn("not-applied", "additional_attributes", message);
  }
}
