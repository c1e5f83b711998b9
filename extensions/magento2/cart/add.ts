import { Refusal, type Cart, type CartItem, type Problem } from "devanture/commerce";
import type { MagentoCatalog } from "../catalog/catalog";
import { isSameSku } from "../catalog/products";
import type { CartCalls } from "./cart-calls";
import { toCart } from "./cart-fields";
import { ADD_TO_CART, READ_CART, SET_QUANTITIES, type UserError } from "./operations";

async function nameOf(catalog: MagentoCatalog, { sku, parent }: CartItem): Promise<string> {
  const shown = parent?.sku ?? sku;
  if (parent?.type === "GROUPED") {
    const [details] = await catalog.productDetails([shown]);
    return details?.members.find((member) => isSameSku(member.sku, sku))?.name ?? sku;
  }
  return (await catalog.products([shown]))[0]?.name ?? sku;
}

async function inputOf(catalog: MagentoCatalog, item: CartItem): Promise<object> {
  const { sku, parent, quantity } = item;
  if (parent?.type !== "CONFIGURABLE") return { sku, quantity };
  const uids = await catalog.optionUids(parent.sku, sku);
  if (!uids) throw new Refusal({ code: "PRODUCT_UNAVAILABLE", name: await nameOf(catalog, item) });
  return { sku: parent.sku, quantity, selected_options: uids };
}

function problemOf({ code, message }: UserError, name: string): Problem {
  if (code === "PRODUCT_NOT_FOUND") return { code: "PRODUCT_UNAVAILABLE", name };
  if (code === "NOT_SALABLE") return { code: "SOLD_OUT", name };
  if (code === "INSUFFICIENT_STOCK") return { code: "NOT_ENOUGH_STOCK", name, available: null };
  return { code: "REFUSED", reason: message };
}

const quantityIn = (cart: Cart, sku: string): number =>
  cart.lines.find((line) => isSameSku(line.sku, sku))?.quantity ?? 0;

/** Magento adds what it can of several items, so that part is taken back. Gives the item that failed. */
async function undo(
  calls: CartCalls,
  items: CartItem[],
  before: Cart,
  after: Cart,
): Promise<CartItem | undefined> {
  const grown = after.lines.filter(({ sku, quantity }) => quantity > quantityIn(before, sku));
  const former = grown.map(({ id, sku }) => ({
    cart_item_uid: id,
    quantity: quantityIn(before, sku),
  }));
  if (former.length > 0) await calls.change(SET_QUANTITIES, { items: former });
  return items.find(({ sku }) => !grown.some((line) => isSameSku(line.sku, sku)));
}

export async function addItems(
  catalog: MagentoCatalog,
  calls: CartCalls,
  items: CartItem[],
): Promise<Cart> {
  const { view } = catalog;
  const inputs = await Promise.all(items.map((item) => inputOf(catalog, item)));
  const before = items.length > 1 ? toCart(view, await calls.read(READ_CART)) : undefined;
  const { cart, user_errors } = await calls.change(ADD_TO_CART, { items: inputs });
  const after = toCart(view, cart);
  const [error] = user_errors;
  if (!error) return after;

  const failed = before ? await undo(calls, items, before, after) : items[0];
  throw new Refusal(problemOf(error, failed ? await nameOf(catalog, failed) : ""));
}
