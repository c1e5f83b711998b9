import type {
  CartAccess,
  CheckoutBackend,
  CountryRules,
  Order,
  OrderRequest,
  PlacedOrder,
  Quote,
  QuoteRequest,
} from "devanture/commerce";
import type { Database } from "../../database/schema";
import { priceCart } from "../cart/price-cart";
import { cartKeyOf, lockCart } from "../cart/stored";
import type { SalesScope } from "../scope";
import { orTryAgain } from "../write";
import { orderLimitsOf, type OrderLimits } from "./limits";
import { placeOrder } from "./place";
import { quoteCart } from "./quote";
import { findOrder, orderOf } from "./read";
import { withStockLock } from "./stock";

async function findPlaced(db: Database, cartId: string, key: string): Promise<PlacedOrder | null> {
  const row = await db
    .selectFrom("orders")
    .selectAll()
    .where("cartId", "=", cartId)
    .where("idempotencyKey", "=", key)
    .executeTakeFirst();
  return row ? { order: orderOf(row), receipt: row.id, repeated: true } : null;
}

export class Checkout implements CheckoutBackend {
  readonly ordersPerHour?: number | null;
  readonly #scope: SalesScope;
  readonly #limits: OrderLimits;

  constructor(scope: SalesScope, limits: OrderLimits = orderLimitsOf({})) {
    this.ordersPerHour = limits.ordersPerHour;
    this.#limits = limits;
    this.#scope = scope;
  }

  async countries(): Promise<CountryRules[]> {
    return this.#scope.tariff.countries.map((code) => ({ code }));
  }

  async quote(access: CartAccess, { destination, shippingMethod }: QuoteRequest): Promise<Quote> {
    const { id } = await cartKeyOf(this.#scope, access);
    const cart = await priceCart(this.#scope, id);
    return quoteCart(this.#scope, cart, destination.country, shippingMethod);
  }

  async placeOrder(access: CartAccess, request: OrderRequest): Promise<PlacedOrder> {
    const cart = await cartKeyOf(this.#scope, access);
    const placing = withStockLock(this.#scope.db, async (db) => {
      const earlier = await findPlaced(db, cart.id, request.idempotencyKey);
      if (earlier) return earlier;
      await lockCart(db, cart);
      const row = await placeOrder({ ...this.#scope, db }, cart, request, this.#limits);
      return { order: orderOf(row), receipt: row.id };
    });
    return orTryAgain(placing);
  }

  order(receipt: string): Promise<Order | null> {
    return findOrder(this.#scope.db, receipt);
  }

  async findPlaced(access: CartAccess, idempotencyKey: string): Promise<PlacedOrder | null> {
    const { id } = await cartKeyOf(this.#scope, access);
    return findPlaced(this.#scope.db, id, idempotencyKey);
  }
}
