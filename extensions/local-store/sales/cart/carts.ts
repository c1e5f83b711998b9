import {
  allowsQuantity,
  MAX_QUANTITY,
  Refusal,
  titleOf,
  type Cart,
  type CartAccess,
  type CartBackend,
  type CartItem,
} from "devanture/commerce";
import { couponProblem, findCoupon } from "../coupons";
import type { SalesScope } from "../scope";
import { newId } from "../stamps";
import { write } from "../write";
import { loadGoods, type Good } from "./goods";
import { priceCart } from "./price-cart";
import * as stored from "./stored";

const MAX_LINES = 100;

function requireAllowed(good: Good, quantity: number): void {
  const rule = good.quantityRule;
  if (!rule || allowsQuantity(rule, quantity)) return;
  throw new Refusal({ code: "QUANTITY_NOT_ALLOWED", name: titleOf(good), ...rule });
}

function requireStock(good: Good | undefined, name: string, quantity: number): Good {
  if (!good) throw new Refusal({ code: "PRODUCT_UNAVAILABLE", name });
  const { available } = good;
  if (available === 0) throw new Refusal({ code: "SOLD_OUT", name: titleOf(good) });
  requireAllowed(good, quantity);
  if (available < quantity) {
    throw new Refusal({ code: "NOT_ENOUGH_STOCK", name: titleOf(good), available });
  }
  if (quantity > MAX_QUANTITY) throw new Refusal({ code: "INVALID_QUANTITY", max: MAX_QUANTITY });
  return good;
}

/** A cart holds no stock: it is checked here as a courtesy, and taken only by an order. */
export class Carts implements CartBackend {
  readonly #scope: SalesScope;

  constructor(scope: SalesScope) {
    this.#scope = scope;
  }

  async open(): Promise<string> {
    return newId();
  }

  async read(access: CartAccess): Promise<Cart> {
    const { id } = await stored.cartKeyOf(this.#scope, access);
    return (await priceCart(this.#scope, id)).shown;
  }

  add(access: CartAccess, items: CartItem[]): Promise<Cart> {
    const choices = items.map((item) => ({ ...item, parentSku: item.parent?.sku ?? null }));
    return this.#change(access, async (scope, cartId) => {
      const goods = await loadGoods(scope, choices);
      const lines = await stored.loadLines(scope.db, cartId);
      const wanted = new Map(lines.map(({ sku, quantity }) => [sku, quantity]));
      const added = choices.map(({ sku, parentSku, quantity }) => {
        const inAll = (wanted.get(sku) ?? 0) + quantity;
        wanted.set(sku, inAll);
        const good = requireStock(goods.get(sku), sku, inAll);
        return { sku, parentSku, quantity, name: titleOf(good), unitPrice: good.unitPrice };
      });
      // A merge drops nothing, so a cart may be over the limit already.
      if (wanted.size > Math.max(MAX_LINES, lines.length)) {
        throw new Refusal({ code: "CART_FULL", max: MAX_LINES });
      }
      await stored.addLines(scope.db, cartId, added);
      for (const { sku, shownPrice } of items) {
        if (shownPrice === undefined || shownPrice === goods.get(sku)?.unitPrice) continue;
        await stored.saveShownPrice(scope.db, cartId, sku, shownPrice);
      }
    });
  }

  setQuantity(access: CartAccess, lineId: string, quantity: number): Promise<Cart> {
    return this.#change(access, async (scope, cartId) => {
      const { db } = scope;
      const line = (await stored.loadLines(db, cartId)).find(({ id }) => id === lineId);
      if (!line) throw new Refusal({ code: "NOT_FOUND" });
      const good = quantity > 0 ? (await loadGoods(scope, [line])).get(line.sku) : undefined;
      if (quantity > line.quantity) requireStock(good, line.name, quantity);
      else if (good) requireAllowed(good, quantity);
      if (quantity === 0) await db.deleteFrom("cartLines").where("id", "=", line.id).execute();
      else await db.updateTable("cartLines").set({ quantity }).where("id", "=", line.id).execute();
    });
  }

  setCoupon(access: CartAccess, code: string | null): Promise<Cart> {
    return this.#change(access, async ({ db }, cartId) => {
      const coupon = code === null ? undefined : await findCoupon(db, code);
      const problem = code === null ? null : couponProblem(coupon);
      if (problem) throw new Refusal({ code: problem });
      await stored.saveCouponCode(db, cartId, coupon?.code ?? null);
    });
  }

  async merge(guestCartId: string, into: CartAccess): Promise<void> {
    const guest = stored.guestCart(this.#scope, guestCartId);
    await this.#change(into, async ({ db }, cartId) => {
      await stored.lockCart(db, guest);
      const lines = await stored.loadLines(db, guest.id);
      await stored.pourInto(db, cartId, lines, await stored.loadCouponCode(db, guest.id));
      await db.deleteFrom("carts").where("id", "=", guest.id).execute();
    });
  }

  async #change(
    access: CartAccess,
    change: (scope: SalesScope, cartId: string) => Promise<void>,
  ): Promise<Cart> {
    const cart = await stored.cartKeyOf(this.#scope, access);
    await write(this.#scope.db, async (db) => {
      await stored.lockCart(db, cart);
      await change({ ...this.#scope, db }, cart.id);
    });
    return (await priceCart(this.#scope, cart.id)).shown;
  }
}
