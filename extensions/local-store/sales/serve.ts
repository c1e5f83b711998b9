import type { BackendConnection, ShopBackend } from "devanture/commerce";
import { repeatTask, type GlobalServices } from "devanture/core";
import salesConfig from "~/config/sales";
import { Customers } from "../customers/customers";
import { Wishlists } from "../customers/wishlists";
import type { Database } from "../database/schema";
import { sendDueMail } from "../mail/outbox";
import { Carts } from "./cart/carts";
import { Checkout } from "./orders/checkout";
import { Ledger } from "./orders/ledger";
import { orderLimitsOf, type OrderLimits } from "./orders/limits";
import { expireOrders } from "./orders/transitions";
import type { SalesScope } from "./scope";
import { HOUR_MS } from "./stamps";
import { sweep } from "./sweep";

type Selling = Pick<ShopBackend, "Cart" | "Checkout" | "Customers" | "Wishlist">;

function sellingIn(scope: SalesScope, limits: OrderLimits): Selling {
  return {
    Cart: new Carts(scope),
    Checkout: new Checkout(scope, limits),
    Customers: new Customers(scope),
    Wishlist: new Wishlists(scope.db),
  };
}

/** Adds carts, orders, accounts and their mail to a connection that serves the catalogue. */
export function withSales(
  catalog: BackendConnection,
  db: Database,
  shopScopes: Omit<SalesScope, "db">[],
  services: GlobalServices,
): BackendConnection {
  const { logger } = services;
  const scopes = shopScopes.map((scope) => ({ ...scope, db }));
  const shops = scopes.map(({ shop }) => shop);
  const limits = orderLimitsOf(salesConfig);
  const selling = new Map(scopes.map((scope) => [scope.shop.id, sellingIn(scope, limits)]));
  const stops = [
    repeatTask({
      name: "Sending mail",
      every: 1000,
      logger,
      run: (signal) => sendDueMail({ db, shops, services }, signal),
    }),
    repeatTask({ name: "Sweeping old carts", every: HOUR_MS, logger, run: () => sweep(db) }),
  ];
  if (limits.expireAfterDays !== null) {
    const run = (signal: AbortSignal): Promise<void> => expireOrders(db, signal);
    stops.push(repeatTask({ name: "Expiring unpaid orders", every: 5000, logger, run }));
  }
  return {
    forRequest: (config, request) =>
      Object.assign(catalog.forRequest(config, request), selling.get(config.shop.id)),
    payments: new Ledger(db, new Map(scopes.map((scope) => [scope.shop.id, scope]))),
    async close() {
      await Promise.all(stops.map((stop) => stop()));
      await catalog.close?.();
    },
  };
}
