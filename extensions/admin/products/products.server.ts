import type { Shop } from "devanture/core";
import { Products, type Database } from "devanture/local-store/back-office";
import currencies from "~/config/currencies";
import type { Admin } from "../access/guard.server";
import { notFound } from "../not-found";

const opened = new WeakMap<Database, Products>();

/** One for the server's life, since it remembers what a search needs. */
export function productsOf({ app, db }: Admin): Products {
  const products = opened.get(db) ?? new Products(db, app.config.shops, currencies.base);
  opened.set(db, products);
  return products;
}

/** The shop whose own values are edited. None stands for the defaults. */
export function editedShop({ app }: Admin, url: URL): Shop | undefined {
  const id = url.searchParams.get("shop");
  const shop = app.config.shops.find((one) => one.id === id);
  if (id !== null && !shop) throw notFound();
  return shop;
}
