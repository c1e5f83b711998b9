/** What Magento keeps for its own use, and exports among the merchant's attributes. */
const BOOKKEEPING = new Set([
  "cost",
  "has_options",
  "is_returnable",
  "links_exist",
  "links_purchased_separately",
  "links_title",
  "minimal_price",
  "old_id",
  "options_container",
  "page_layout",
  "price_type",
  "price_view",
  "quantity_and_stock_status",
  "required_options",
  "samples_title",
  "shipment_type",
  "sku_type",
  "status",
  "swatch_image",
  "tax_class_id",
  "tier_price",
  "url_key",
  "url_path",
  "visibility",
  "weight_type",
]);

const BOOKKEEPING_FAMILIES =
  /^(gift_message_|gift_wrapping_|giftcard_|msrp|meta_|news_|use_config_|custom_design|custom_layout|ts_)|(^|_)(image|thumbnail)_label$/;

export function isShownAttribute(code: string): boolean {
  return !BOOKKEEPING.has(code) && !BOOKKEEPING_FAMILIES.test(code);
}

export const isColour = (code: string): boolean => /(^|_)(colou?r|couleur)$/i.test(code);

export const isSize = (code: string): boolean => /(^|_)(size|taille|pointure)$/i.test(code);

export const isYesOrNo = (value: string): boolean => /^(yes|no)$/i.test(value);

/** Codes that name one product each, and so can't narrow a list. */
export const isIdentifier = (code: string): boolean =>
  /(^|_)(ean\d*|gtin\d*|upc|isbn|mpn|asin|barcode|sku|id|url)$/i.test(code);
