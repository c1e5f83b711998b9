import { Refusal, type Cart, type CartItem, type Problem } from "devanture/commerce";
import type { MagentoCatalog } from "../catalog/catalog";
import { isSameSku } from "../catalog/products";
import type { CartCalls } from "./cart-calls";
import { toCart } from "./cart-fields";
import { ADD_TO_CART, QUANTITIES, SET_QUANTITIES, type UserError } from "./operations";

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

/** Magento derives the code from its English message, and has one for all that concerns quantities. */
function problemOf({ code, message }: UserError, name: string): Problem {
  if (code === "PRODUCT_NOT_FOUND") return { code: "PRODUCT_UNAVAILABLE", name };
  if (code === "NOT_SALABLE" || /out of stock/i.test(message)) return { code: "SOLD_OUT", name };
  if (code === "INSUFFICIENT_STOCK" && !/you may purchase/i.test(message))
    return { code: "NOT_ENOUGH_STOCK", name, available: null };
  return { code: "REFUSED", reason: message };
}

export async function addItems(
  catalog: MagentoCatalog,
  calls: CartCalls,
  items: CartItem[],
): Promise<Cart> {
  const [inputs, before] = await Promise.all([
    Promise.all(items.map((item) => inputOf(catalog, item))),
    calls.read(QUANTITIES),
  ]);
  const { cart, user_errors } = await calls.change(ADD_TO_CART, { items: inputs });
  const after = toCart(catalog.view, cart);

  // The errors start with what was already wrong with the cart, so only its lines tell what failed.
  const grown = after.lines.filter(({ id, quantity }) => quantity > (before.get(id) ?? 0));
  const failed = items.findLast(({ sku }) => !grown.some((line) => isSameSku(line.sku, sku)));
  const error = user_errors.at(-1);
  if (!error || !failed) return after;

  // Magento adds what it can of several items.
  const former = grown.map(({ id }) => ({ cart_item_uid: id, quantity: before.get(id) ?? 0 }));
  if (items.length > 1 && former.length > 0) await calls.change(SET_QUANTITIES, { items: former });
  throw new Refusal(problemOf(error, await nameOf(catalog, failed)));
}
