import type { Address, Order } from "../checkout/backend";

export interface Customer {
  email: string;
  firstName: string;
  lastName: string;
}

export interface SavedAddress {
  id: string;
  isDefault: boolean;
  address: Address;
}

/**
 * Accounts. A token is whatever `logIn` gave, and a method that gets a dead one refuses with
 * LOGIN_REQUIRED. Input is trimmed and checked, and e-mail addresses are in lower case.
 */
export interface CustomerBackend {
  /** A token, or null if the address must be confirmed first. EMAIL_UNAVAILABLE if it is taken. */
  register(customer: Customer, password: string): Promise<string | null>;
  /** A token. LOGIN_FAILED, alike for an unknown address and a wrong password. */
  logIn(email: string, password: string): Promise<string>;
  logOut(token: string): Promise<void>;
  customer(token: string): Promise<Customer>;
  update(token: string, names: Omit<Customer, "email">): Promise<void>;
  /** Mails a link if the address has an account, and says nothing either way. */
  requestPasswordReset(email: string): Promise<void>;
  /** Spends nothing. Without this method, a dead link is only found out by `resetPassword`. */
  isResetLinkValid?(link: { token: string; email: string | null }): Promise<boolean>;
  /** Ends the customer's tokens, and gives a new one. RESET_LINK_INVALID. */
  resetPassword(link: { token: string; email: string | null }, password: string): Promise<string>;
  /** Ends the customer's tokens, and gives a new one. WRONG_PASSWORD. */
  changePassword(token: string, current: string, next: string): Promise<string>;
  /** WRONG_PASSWORD. Without this method, the permission `commerce.deleteAccount` is off. */
  deleteAccount?(token: string, password: string): Promise<void>;
  addresses(token: string): Promise<SavedAddress[]>;
  /** Adds one when the id is null. The id is the shopper's word: NOT_FOUND unless it is theirs. */
  saveAddress(
    token: string,
    id: string | null,
    address: Address,
    isDefault: boolean,
  ): Promise<void>;
  deleteAddress(token: string, id: string): Promise<void>;
  /** The newest first. Pages count from 1. */
  orders(token: string, page: number, pageSize: number): Promise<{ items: Order[]; total: number }>;
  /** The id is the shopper's word: null unless the order is theirs. */
  order(token: string, id: string): Promise<Order | null>;
}

/** A saved product. It may be saved several times, with different options. */
export interface Wish {
  sku: string;
  /** Those that the shopper had chosen, if any, sorted by code. */
  options: { code: string; value: string }[];
}

/** Adding what is there, or removing what is not, does nothing. */
export interface WishlistBackend {
  /** The newest first. */
  skus(token: string): Promise<string[]>;
  /** The newest first. A backend without this method keeps no options. */
  wishes?(token: string): Promise<Wish[]>;
  add(token: string, sku: string, options?: Wish["options"]): Promise<void>;
  /** Without options, removes every wish for that product. */
  remove(token: string, sku: string, options?: Wish["options"]): Promise<void>;
}
