import { Refusal } from "devanture/commerce";
import type { Cart, CartAccess, CartBackend, CartItem, Problem } from "devanture/commerce";
import type { MagentoCatalog } from "../catalog/catalog";
import { inMagentosWords } from "../client/errors";
import { asCustomer } from "../customer/as-customer";
import type { StoreView } from "../store/store-view";
import { addItems } from "./add";
import { CartCalls } from "./cart-calls";
import { toCart } from "./cart-fields";
import { APPLY_COUPON, CREATE_CART, CUSTOMER_CART, MERGE_CARTS } from "./operations";
import { READ_CART, REMOVE_COUPON, SET_QUANTITIES } from "./operations";

/** In another language, the shopper gets Magento's own sentence. */
const SHORTAGE = /qty is not available|not enough items/i;

export class MagentoCarts implements CartBackend {
  readonly #catalog: MagentoCatalog;
  readonly #view: StoreView;

  constructor(catalog: MagentoCatalog) {
    this.#catalog = catalog;
    this.#view = catalog.view;
  }

  open(token: string | null): Promise<string> {
    const { client } = this.#view;
    return token ? asCustomer(client, token, CUSTOMER_CART) : client.run(CREATE_CART);
  }

  async read(cart: CartAccess): Promise<Cart> {
    return toCart(this.#view, await this.#calls(cart).read(READ_CART));
  }

  add(cart: CartAccess, items: CartItem[]): Promise<Cart> {
    return addItems(this.#catalog, this.#calls(cart), items);
  }

  async setQuantity(cart: CartAccess, lineId: string, quantity: number): Promise<Cart> {
    const line = (await this.read(cart)).lines.find(({ id }) => id === lineId);
    if (!line) throw new Refusal({ code: "NOT_FOUND" });
    const shortage: Problem = { code: "NOT_ENOUGH_STOCK", name: line.name, available: null };
    const answer = await this.#calls(cart).change(
      SET_QUANTITIES,
      { items: [{ cart_item_uid: lineId, quantity }] },
      (reason) => (SHORTAGE.test(reason) ? shortage : inMagentosWords(reason)),
    );
    const changed = toCart(this.#view, answer);
    // From 2.4.8, a refusal is only in a field that 2.4.6 lacks.
    const now = changed.lines.find(({ id }) => id === lineId)?.quantity ?? 0;
    if (now !== quantity) throw new Refusal(shortage);
    return changed;
  }

  async setCoupon(cart: CartAccess, code: string | null): Promise<Cart> {
    const calls = this.#calls(cart);
    const current = await this.read(cart);
    const former = current.coupon?.code;
    if (code !== null && current.lines.length === 0) throw new Refusal({ code: "CART_EMPTY" });
    // Magento takes no coupon while the cart has one.
    const without = former ? toCart(this.#view, await calls.change(REMOVE_COUPON)) : current;
    if (code === null) return without;
    try {
      const applied = await calls.change(APPLY_COUPON, { code }, () => ({
        code: "COUPON_INVALID",
      }));
      return toCart(this.#view, applied);
    } catch (error) {
      if (former) await calls.change(APPLY_COUPON, { code: former }).catch(() => undefined);
      throw error;
    }
  }

  async merge(guestCartId: string, into: CartAccess): Promise<void> {
    await this.#calls(into).change(MERGE_CARTS, { guestCartId }, () => ({ code: "CART_EXPIRED" }));
  }

  #calls(cart: CartAccess): CartCalls {
    return new CartCalls(this.#view.client, cart);
  }
}
