import { Vocabulary } from "../sheet/columns";
import type { Row, Table } from "../sheet/row";

/** Magento's names, each with the others that a plain sheet may use. */
const ALIASES = {
  sku: "product sku|product code|reference|ref|ugs|code article|code produit",
  store_view_code: "store view",
  product_type: "type id",
  name: "product name|title|nom|nom du produit|désignation|libellé|titre",
  description: "long description|description longue",
  short_description: "description courte",
  meta_title: "",
  meta_description: "",
  url_key: "slug",
  product_online: "enabled|status",
  visibility: "",
  price: "regular price|unit price|prix|prix unitaire|prix de vente|tarif",
  special_price: "sale price|prix promo|prix promotionnel|prix soldé|tarif promo",
  special_price_from_date: "special from date",
  special_price_to_date: "special to date",
  currency: "",
  categories: "category|catégorie",
  base_image: "image|photo|main image",
  base_image_label: "image label",
  small_image: "",
  additional_images: "images|photos",
  additional_image_labels: "",
  hide_from_product_page: "",
  additional_attributes: "",
  qty: "quantity|stock|quantité|qté",
  is_in_stock: "in stock|en stock",
  manage_stock: "",
  use_config_manage_stock: "",
  allow_backorders: "",
  use_config_backorders: "",
  weight: "poids",
  tax_class_name: "tax class",
  related_skus: "",
  related_position: "",
  upsell_skus: "",
  upsell_position: "",
  crosssell_skus: "",
  crosssell_position: "",
  configurable_variations: "",
  configurable_variation_labels: "",
  associated_skus: "",
  associated_position: "",
  created_at: "",
  updated_at: "",
};

export type ProductColumn = keyof typeof ALIASES | `attribute:${string}`;
export type ProductRow = Row<ProductColumn>;
export type ProductTable = Table<ProductColumn>;

export const vocabulary: Vocabulary<keyof typeof ALIASES> = new Vocabulary(ALIASES);
