/**
 * A kind of sheet that the import does not read. Column names are separated by `|`, and compared
 * whatever their case, accents and punctuation.
 */
export interface OtherKind {
  /** Follows "holds". */
  holds: string;
  /** What to do in its place. */
  advice: string;
  /** Columns that only this kind has. One is enough. */
  sure?: string;
  /** Columns that a merchant's own sheet may have too. It takes `needed` of them. */
  usual?: string;
  /** 3 by default. */
  needed?: number;
  /** A column counts as a usual one, whatever its name, if all of its cells match one of these. */
  cells?: RegExp[];
  /** Its columns are also found as extras in product sheets, which have a name or a price. */
  unlessProducts?: boolean;
}

const misread = (what: string): string =>
  `That format is not imported yet, as its ${what} would be misread. Meanwhile, copy the products that you sell into a sheet with the columns sku, name, price and qty, and import that.`;

const CUSTOMERS = "Customers are not imported. Each shopper creates an account in the shop.";
const ORDERS = "Orders are not imported. Keep the file for your records.";
const CATEGORIES =
  'Categories are made from the products\' "categories" column, as in Men/Tops. Import the products.';
const STOCK =
  "To set the stock, import a sheet with the columns sku and qty, and one row for each product.";

/** Its exporter translates the header, here into French, German, Spanish and Italian, and never the cells. */
const WOOCOMMERCE_PRODUCTS: OtherKind = {
  holds: "WooCommerce's products",
  advice: misread("drafts, sale dates and variations"),
  sure: `Visibility in catalog|Visibility in catalogue|Date sale price starts|Date sale price ends|Attribute 1 value(s)
    |Visibilité dans le catalogue|Valeur(s) de l’attribut 1
    |Sichtbarkeit im Katalog|Attribut 1 Wert(e)|Datum, an dem Angebotspreis endet
    |Visibilidad en el catálogo|Valor(es) del atributo 1|Día en que termina el precio rebajado
    |Visibilità nel catalogo
    |tax:product_type|tax:product_cat|sale_price_dates_to`,
  usual: `Published|Is featured?|Tax status|Regular price|Backorders allowed?|Sold individually?|Allow customer reviews?
    |Publié|Mis en avant ?|État de la TVA|Tarif régulier|Date de fin de promo|Vendre individuellement ?
    |Veröffentlicht|Ist hervorgehoben?|Steuerstatus|Regulärer Preis|Nur einzeln verkaufen?
    |Publicado|¿Está destacado?|Estado del impuesto|Precio normal|¿Vendido individualmente?
    |Pubblicato|In primo piano?|Stato delle imposte|Venduto singolarmente?
    |post_title|post_status|post_name|post_content|post_excerpt|post_parent`,
  cells: [
    /^(simple|variable|variation|grouped|external)(, ?(downloadable|virtual))*$/,
    /^(visible|catalog|search|hidden)$/,
    /^(taxable|shipping|none)$/,
  ],
};

/** The first that fits is taken, so a platform's orders come before its products, and both before any list. */
export const OTHER_KINDS: OtherKind[] = [
  {
    holds: "Shopify's orders",
    advice: ORDERS,
    sure: "Lineitem sku|Lineitem name|Financial Status",
  },
  {
    holds: "Shopify's customers",
    advice: CUSTOMERS,
    sure: "Accepts Email Marketing|Accepts SMS Marketing|Accepts Marketing|Default Address Address1",
  },
  {
    holds: "Shopify's inventory",
    advice: STOCK,
    sure: "On hand (current)|Available (not editable)",
    usual: "Handle|Option1 Value|HS Code|COO|Committed",
    needed: 4,
  },
  {
    holds: "Shopify's products",
    advice: misread("drafts, compare-at prices and variants"),
    sure: "URL handle|Published on online store|Variant Compare At Price|Variant Inventory Qty|Variant Grams",
    usual:
      "Handle|Body (HTML)|Option1 Name|Option1 Value|Variant SKU|Variant Price|Compare-at price|Image Src",
  },
  {
    holds: "WooCommerce's orders",
    advice: ORDERS,
    usual: `order_total|order_key|order_currency|payment_method_title|line_item_1
      |Email (Billing)|First Name (Billing)|Order Total Amount|Order #|Customer type|Items sold`,
  },
  {
    holds: "WooCommerce's customers",
    advice: CUSTOMERS,
    usual:
      "user_login|user_email|user_pass|billing_first_name|billing_address_1|Last active|Sign up|Total spend|AOV",
  },
  WOOCOMMERCE_PRODUCTS,
  {
    holds: "PrestaShop's categories",
    advice: CATEGORIES,
    sure: "Root category (0/1)",
  },
  {
    holds: "PrestaShop's products",
    advice: misread("discounts, tax rules and combinations"),
    sure: `Categories (x,y,z...)|Image URLs (x,y,z...)|Tax rules ID|On sale (0/1)|Attribute (Name:Type:Position)
      |Catégories (x,y,z...)`,
  },
  {
    holds: "Magento 1's products",
    advice: misread("variants and rows without a SKU"),
    sure: "_super_products_sku|_media_attribute_id",
  },
  {
    holds: "Magento's tier prices (Advanced Pricing)",
    advice: "Tier prices are not imported. A product has one price, and one special price.",
    sure: "tier_price|tier_price_qty|tier_price_customer_group",
    unlessProducts: true,
  },
  {
    holds: "Magento's stock sources",
    advice: STOCK,
    sure: "source_code",
    unlessProducts: true,
  },
  {
    holds: "Magento's customer addresses",
    advice: CUSTOMERS,
    sure: "_address_default_billing_|_address_default_shipping_",
  },
  {
    holds: "Magento's customers",
    advice: CUSTOMERS,
    sure: "password_hash|disable_auto_group_change|Customer Since",
  },
  {
    holds: "Magento's orders",
    advice: ORDERS,
    sure: "increment_id|Bill-to Name|Grand Total (Base)|qty_ordered",
  },
  {
    holds: "Magento's categories",
    advice: CATEGORIES,
    sure: "is_anchor|include_in_menu|children_count|available_sort_by",
  },
  {
    holds: "Magento's URL rewrites",
    advice: "Redirects are not imported. A product whose url_key changes gets one by itself.",
    sure: "request_path|target_path",
  },
  {
    holds: "Magento's tax rates",
    advice: "Tax rates are not imported. Set them in config/sales.ts.",
    sure: "Zip/Post is Range",
  },
  {
    holds: "Magento's shipping rates",
    advice: "Shipping rates are not imported. Set them in config/sales.ts.",
    sure: "Weight (and above)|Order Subtotal (and above)|# of Items (and above)",
  },
  {
    holds: "product reviews",
    advice: "Reviews are not imported.",
    usual: "review|review_id|nickname|reviewer|reviewer_name|rating|review_date|comment_author",
    needed: 2,
    unlessProducts: true,
  },
  {
    holds: "orders",
    advice: ORDERS,
    usual: `Order ID|Order number|Order date|Order status|Order total|Grand total|Customer|Customer name|Customer email
      |Billing address|Shipping address|Numéro de commande|Date de commande|Client`,
    needed: 2,
  },
  {
    holds: "customers",
    advice: CUSTOMERS,
    usual: "Email|Email address|First name|Last name|Prénom|Adresse e-mail|Customer ID",
    needed: 2,
  },
  {
    holds: "coupons",
    advice: "Coupons are not imported. Add them in the admin, under Coupons.",
    sure: "Coupon code",
    unlessProducts: true,
  },
];
