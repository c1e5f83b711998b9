import type { Address } from "devanture/commerce";

/** What the contract needs to know of one running shop. Prices are in minor units. */
export interface Facts {
  /** With its base path. It must trust 127.0.0.1 as a proxy, as each shopper has an address. */
  url: string;
  /** A shop in French on the same server. */
  frenchUrl?: string;
  /** Each of these has 100 or more in stock. */
  simple: { sku: string; name: string; path: string; price: number };
  /** `variant.options` has the values' labels. */
  configurable: { sku: string; name: string; variant: { sku: string; options: string[] } };
  grouped?: { sku: string; members: [string, string] };
  virtual?: { sku: string };
  /** A simple product that the contract may sell out. */
  scarce: { sku: string; name: string };
  /** Sets how many of a product are left. */
  setStock(sku: string, quantity: number): Promise<void>;
  /** The name of a top category with three products or more, and a facet with two values. */
  category: string;
  /** A word that finds the simple product. */
  search: string;
  page: { identifier: string; title: string };
  block: { identifier: string };
  /** Takes something off the simple product, any number of times. */
  coupon: string;
  address: Partial<Address>;
  /** One that needs no other site. */
  paymentMethod: string;
  /** Waits for the reset mail to this address, and gives its link's token. */
  resetToken(email: string): Promise<string>;
}

/** What a backend may go without. */
export type Feature =
  "grouped" | "virtual" | "wishlist" | "deleteAccount" | "french" | "cartAfterOrder";

export interface Contract {
  /** Called once the tests run, so it may give what a `beforeAll` has started. */
  facts(): Facts;
  lacks: Feature[];
}
