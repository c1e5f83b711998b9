import type { Money } from "../money";
import type { ProductSelection } from "./selection";

export type ProductType = "SIMPLE" | "VIRTUAL" | "CONFIGURABLE" | "GROUPED";

export interface Price {
  /** What the shopper pays now: the special price while its dates hold, else the regular one. */
  final: Money;
  regular: Money;
  /** True when variants or members differ in price, and this is the lowest. */
  from: boolean;
}

export interface ProductImage {
  /** A path on the media proxy, such as `/media/catalog/product/m/h/mh01.jpg`. */
  src: string;
  label: string | null;
}

export interface OptionValue {
  /** The same in every shop. It is what URLs and filters carry. */
  value: string;
  /** In the shop's language. */
  label: string;
  /** A CSS colour, when the value is one. */
  swatch: string | null;
}

export interface ProductOption {
  code: string;
  label: string;
  values: OptionValue[];
}

/** What a product card needs. Names and labels are plain text, with entities decoded. */
export interface Product {
  sku: string;
  type: ProductType;
  name: string;
  /** The friendly URL inside the shop, with no base path: `/chaz-kangeroo-hoodie.html`. */
  path: string;
  price: Price;
  inStock: boolean;
  image: ProductImage | null;
  /** In a listing that is filtered on a colour: the one that `image` shows. */
  shownOption?: { code: string; value: string };
  /** In a filtered listing or a wishlist: the options that `price` and `inStock` are about. */
  shownOptions?: { code: string; value: string }[];
  /** What a shopper chooses between. Empty unless the product is configurable. */
  options: ProductOption[];
}

/** What a cart's line may hold. `quantityRuleOf` makes one, whose ends are multiples of its step. */
export interface QuantityRule {
  min: number;
  max: number;
  step: number;
}

export interface Variant {
  sku: string;
  /** One entry for each of the product's options. */
  selection: { code: string; value: string }[];
  price: Price;
  inStock: boolean;
  quantityRule?: QuantityRule | null;
  /** Empty when the variant has no photo of its own. */
  gallery: ProductImage[];
}

export interface GroupMember {
  sku: string;
  name: string;
  price: Price;
  inStock: boolean;
  image: ProductImage | null;
  defaultQuantity: number;
  quantityRule?: QuantityRule | null;
}

export interface ProductAttribute {
  code: string;
  label: string;
  /** In the shop's language. */
  values: string[];
}

/** Where the same page is in another shop. */
export interface Alternate {
  shopId: string;
  path: string;
}

/** What only the product's own page needs. */
export interface ProductDetails {
  /** The merchant's HTML, as they wrote it: not yet sanitised. */
  description: string | null;
  shortDescription: string | null;
  metaTitle: string | null;
  /** The merchant's own, or else the start of the description as plain text. */
  metaDescription: string | null;
  /** The main photo first. */
  gallery: ProductImage[];
  attributes: ProductAttribute[];
  /** For a configurable product, what holds until a variant is chosen. */
  quantityRule?: QuantityRule | null;
  variants: Variant[];
  members: GroupMember[];
  relatedSkus: string[];
  /** The categories that it is assigned to. The first gives the breadcrumbs. */
  categoryIds: string[];
  /** One for each shop that has the product, this one included. */
  alternates: Alternate[];
}

export interface Category {
  id: string;
  parentId: string | null;
  name: string;
  /** The friendly URL inside the shop: `/men/tops/jackets.html`. */
  path: string;
  /** The merchant's HTML: not yet sanitised. */
  description: string | null;
  /** Its own picture, or else that of one of its products. */
  image: ProductImage | null;
  /** Listed products, those of its descendants included. */
  productCount: number;
  /** False for one that the merchant keeps out of the menu. */
  inMenu?: boolean;
  alternates: Alternate[];
}

export type ProductSort = "RELEVANCE" | "NEWEST" | "NAME" | "PRICE_ASC" | "PRICE_DESC";

export interface ListingQuery {
  /** Products of this category and its descendants. With no category and no search: all of them. */
  categoryId?: string;
  search?: string;
  /** A product passes when it has one of the values of each filter. Unknown codes are ignored. */
  filters: { code: string; values: string[] }[];
  /** Inclusive bounds on the final price, in minor units of the shop's currency. */
  minPrice?: number;
  maxPrice?: number;
  /** Without a search, RELEVANCE is the merchant's order. */
  sort: ProductSort;
  /** Counted from 1. Past the last page, `items` is empty. */
  page: number;
  pageSize: number;
}

export interface Facet {
  code: string;
  label: string;
  /** A value's count applies every filter but this facet's own. Selected values stay, even at 0. */
  values: (OptionValue & { count: number; selected: boolean })[];
}

export interface Listing {
  items: Product[];
  total: number;
  facets: Facet[];
  /** Over the products that pass everything but the price bounds. Null when there are none. */
  priceRange: { min: Money; max: Money } | null;
}

export type ResolvedUrl =
  | { type: "product"; sku: string }
  | { type: "category"; id: string }
  | { type: "redirect"; to: string; status: 301 | 302 };

/**
 * One shop's catalogue, in its language and currency. Methods that take a list answer in the same
 * order, with null for what the shop doesn't show: unknown, disabled, or not visible by itself.
 * Answers may be shared between requests, so callers never alter them.
 */
export interface CatalogBackend {
  products(skus: readonly string[]): Promise<(Product | null)[]>;
  productDetails(skus: readonly string[]): Promise<(ProductDetails | null)[]>;
  /** The whole tree without its root: parents before children, siblings in the menu's order. */
  categories(): Promise<Category[]>;
  list(query: ListingQuery): Promise<Listing>;
  /** Listed products by a merchant's rule, such as a widget's. */
  select(selection: ProductSelection): Promise<Product[]>;
  /** The best matches for what has been typed so far, the last word being a prefix. */
  suggest(text: string, limit: number): Promise<Product[]>;
  /** Takes a decoded path inside the shop, with its leading slash. */
  resolveUrl(path: string): Promise<ResolvedUrl | null>;
}
