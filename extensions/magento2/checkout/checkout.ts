import { createHash } from "node:crypto";
import type { CartAccess, CheckoutBackend, CountryRules, Order } from "devanture/commerce";
import type { OrderRequest, PlacedOrder, Quote, QuoteRequest } from "devanture/commerce";
import type { GlobalServices } from "devanture/core";
import { CartCalls } from "../cart/cart-calls";
import type { StoreView } from "../store/store-view";
import type { Countries } from "./countries";
import { placeOrder } from "./place-order";
import { quote, type CheckoutSources } from "./quote";

const RECEIPT_LIFE_MS = 30 * 24 * 3600 * 1000;

/** A customer's cart has another id after an order, so their token stands for it. */
const receiptOf = ({ id, token }: CartAccess, idempotencyKey: string): string =>
  createHash("sha256")
    .update(`${token ?? id} ${idempotencyKey}`)
    .digest("base64url");

const keyOf = (receipt: string): string => `magento2:order:${receipt}`;

type Services = Pick<GlobalServices, "Storage" | "logger">;

export class MagentoCheckout implements CheckoutBackend {
  readonly #view: StoreView;
  readonly #countries: Countries;
  readonly #services: Services;

  constructor(view: StoreView, countries: Countries, services: Services) {
    this.#view = view;
    this.#countries = countries;
    this.#services = services;
  }

  countries(): Promise<CountryRules[]> {
    return this.#countries.rules();
  }

  quote(cart: CartAccess, request: QuoteRequest): Promise<Quote> {
    return quote(this.#sources(cart), request);
  }

  /** Magento ends a cart with its order, so no attempt can order it twice. */
  async placeOrder(cart: CartAccess, request: OrderRequest): Promise<PlacedOrder> {
    const earlier = await this.findPlaced(cart, request.idempotencyKey);
    if (earlier) return earlier;
    const order = await placeOrder(this.#sources(cart), request, cart.token === null);

    const { Storage, logger } = this.#services;
    const receipt = receiptOf(cart, request.idempotencyKey);
    const expiresAt = Date.now() + RECEIPT_LIFE_MS;
    await Storage.swap(
      { key: keyOf(receipt), value: JSON.stringify(order), expiresAt },
      null,
    ).catch((err: unknown) =>
      logger.error({ err, order: order.number }, "An order's receipt was not kept"),
    );
    return { order, receipt };
  }

  async order(receipt: string): Promise<Order | null> {
    const text = await this.#services.Storage.get(keyOf(receipt));
    return text === null ? null : JSON.parse(text);
  }

  async findPlaced(cart: CartAccess, idempotencyKey: string): Promise<PlacedOrder | null> {
    const receipt = receiptOf(cart, idempotencyKey);
    const order = await this.order(receipt);
    return order && { order, receipt, repeated: true };
  }

  #sources(cart: CartAccess): CheckoutSources {
    const view = this.#view;
    return { view, countries: this.#countries, calls: new CartCalls(view.client, cart) };
  }
}
