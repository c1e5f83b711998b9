import type { Address, Wish } from "devanture/commerce";
import type { Generated } from "kysely";
import type { Json } from "./json";

export interface CustomerRow {
  id: string;
  /** In lower case. */
  email: string;
  firstName: string;
  lastName: string;
  passwordHash: string;
  createdAt: string;
}

export interface CustomerTokenRow {
  /** The token's SHA-256. The token itself is not kept. */
  hash: string;
  customerId: string;
  purpose: "login" | "reset";
  expiresAt: string;
}

export interface CustomerAddressRow {
  id: string;
  customerId: string;
  isDefault: 0 | 1;
  address: Json<Address>;
  createdAt: string;
}

export interface WishlistItemRow {
  customerId: string;
  sku: string;
  options: Generated<Json<Wish["options"]>>;
  addedAt: string;
}

export interface CustomerTables {
  customers: CustomerRow;
  customerTokens: CustomerTokenRow;
  customerAddresses: CustomerAddressRow;
  wishlistItems: WishlistItemRow;
}
