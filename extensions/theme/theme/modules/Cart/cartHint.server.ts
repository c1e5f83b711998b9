import { createHash } from "node:crypto";
import type { FrontCommerceApp } from "devanture/core";
import { cartHintName, readCartHint } from "theme/modules/Cart/cartHint";
import { CartDocument, type CartFragment } from "~/graphql/graphql";

/** Longer than a session, whose life is extended by each use. */
const YEAR = 365 * 24 * 3600;

function hintIn({ request }: FrontCommerceApp, shopId: string): string {
  return readCartHint(request.headers.get("cookie") ?? "", shopId);
}

function write({ request, responseHeaders }: FrontCommerceApp, shopId: string, hint: string): void {
  const secure = request.url.startsWith("https:") ? "; Secure" : "";
  const attributes = `Path=/; Max-Age=${hint ? YEAR : 0}; SameSite=Lax${secure}`;
  responseHeaders.append("Set-Cookie", `${cartHintName(shopId)}=${hint}; ${attributes}`);
}

function hintOf({ itemCount, lines, coupon }: CartFragment): string {
  const contents = JSON.stringify([lines.map(({ id, quantity }) => [id, quantity]), coupon?.code]);
  return `${itemCount}.${createHash("sha256").update(contents).digest("hex").slice(0, 8)}`;
}

/** A guest who never added anything gets no cookie. A customer may fill their cart elsewhere. */
export function hintAtCart(app: FrontCommerceApp, cart: CartFragment, isCustomer = false): void {
  const shopId = app.config.currentShopId;
  const former = hintIn(app, shopId);
  const hint = hintOf(cart);
  if (hint !== former && (former || isCustomer || cart.itemCount > 0)) write(app, shopId, hint);
}

/** For after a login or an order, which stand even if the cart can't be read. */
export async function renewCartHint(app: FrontCommerceApp): Promise<void> {
  if (!app.user.permissions.isAllowedTo("commerce.cart")) return;
  try {
    hintAtCart(app, (await app.graphql.query(CartDocument)).cart, true);
  } catch (error) {
    app.services.logger.warn({ err: error }, "The cart could not be read for its badge.");
  }
}

export function forgetCartHints(app: FrontCommerceApp): void {
  for (const { id } of app.config.shops) if (hintIn(app, id)) write(app, id, "");
}
