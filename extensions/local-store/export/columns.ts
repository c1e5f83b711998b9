import type { ProductRecord } from "../catalog/records";
import { VISIBILITY_LABELS } from "../import/cells/choice";
import { encodePlainText } from "../import/cells/text";
import type { ProductColumn } from "../import/products/columns";
import * as cells from "./cells";

type Writer = (record: ProductRecord, decimals: number) => string | null | undefined;

/** A blank cell stands for a value that is not set. */
function ifSet<T>(value: T | null | undefined, format: (value: T) => string): string {
  return value === null || value === undefined ? "" : format(value);
}

const flag = (value: boolean): string => (value ? "1" : "0");

/** Those that hold a number or a date, which a spreadsheet may respell. */
export const VALUE_COLUMNS = /^(weight|(special_)?price|\w+_date|(\w+_)?qty)$/;

/** Magento's names, in Magento's order. */
export const COLUMNS: Partial<Record<ProductColumn, Writer>> = {
  sku: ({ sku }) => sku,
  store_view_code: ({ storeView }) => storeView,
  product_type: ({ type }) => type,
  categories: ({ categories }) => ifSet(categories, cells.formatCategories),
  name: ({ name }) => ifSet(name, encodePlainText),
  description: ({ description }) => description,
  short_description: ({ shortDescription }) => shortDescription,
  weight: ({ weight }) => ifSet(weight, cells.formatNumber),
  product_online: ({ enabled }) => ifSet(enabled, flag),
  tax_class_name: ({ taxClass }) => ifSet(taxClass, encodePlainText),
  visibility: ({ visibility }) => visibility && VISIBILITY_LABELS[visibility],
  price: ({ price }, decimals) => ifSet(price, (amount) => cells.formatPrice(amount, decimals)),
  special_price: ({ specialPrice }, decimals) =>
    ifSet(specialPrice, (amount) => cells.formatPrice(amount, decimals)),
  special_price_from_date: ({ specialFrom }) => specialFrom,
  special_price_to_date: ({ specialTo }) => specialTo,
  url_key: ({ urlKey }) => urlKey,
  meta_title: ({ metaTitle }) => ifSet(metaTitle, encodePlainText),
  meta_description: ({ metaDescription }) => ifSet(metaDescription, encodePlainText),
  base_image: ({ mainImage }) => ifSet(mainImage, cells.formatPhoto),
  base_image_label: ({ mainImage }) => ifSet(mainImage?.label, encodePlainText),
  additional_attributes: ({ attributes }) => ifSet(attributes, cells.formatPairs),
  qty: ({ quantity }) => ifSet(quantity, cells.formatNumber),
  out_of_stock_qty: ({ reservedQuantity }) => ifSet(reservedQuantity, cells.formatNumber),
  min_cart_qty: ({ minQuantity }) => ifSet(minQuantity, String),
  max_cart_qty: ({ maxQuantity }) => ifSet(maxQuantity, String),
  is_in_stock: ({ inStock }) => ifSet(inStock, flag),
  manage_stock: ({ manageStock }) => ifSet(manageStock, flag),
  qty_increments: ({ quantityStep }) => ifSet(quantityStep, String),
  related_skus: ({ relatedSkus }) => ifSet(relatedSkus, cells.formatList),
  crosssell_skus: ({ crossSellSkus }) => ifSet(crossSellSkus, cells.formatList),
  upsell_skus: ({ upsellSkus }) => ifSet(upsellSkus, cells.formatList),
  additional_images: ({ additionalImages = [] }) =>
    cells.formatList(additionalImages.map(cells.formatPhoto), ",;"),
  additional_image_labels: ({ additionalImages }) => ifSet(additionalImages, cells.formatLabels),
  configurable_variations: ({ variants }) => cells.formatVariants(variants),
  configurable_variation_labels: ({ optionLabels }) => ifSet(optionLabels, cells.formatPairs),
  associated_skus: ({ members }) => cells.formatMembers(members),
};
