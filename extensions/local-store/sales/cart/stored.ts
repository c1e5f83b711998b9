import { MAX_QUANTITY, Refusal, type CartAccess } from "devanture/commerce";
import { lockCustomer } from "../../customers/rows";
import { customerIdOf } from "../../customers/tokens";
import type { CartLineRow, CartRow } from "../../database/sales-tables";
import type { Database } from "../../database/schema";
import type { SalesScope } from "../scope";
import { newId, timeIn } from "../stamps";

/** A cart has a row only once something is put in it, so that looking at one writes nothing. */
export type CartKey = Pick<CartRow, "id" | "customerId">;

export type NewLine = Omit<CartLineRow, "id" | "cartId" | "position">;

/** A guest's id holds in one shop, and can't name a customer's cart. */
export const guestCart = ({ shop }: SalesScope, id: string): CartKey => ({
  id: `guest/${shop.id}/${id}`,
  customerId: null,
});

/** A customer's cart follows from their token alone. */
export async function cartKeyOf(scope: SalesScope, { id, token }: CartAccess): Promise<CartKey> {
  if (token === null) return guestCart(scope, id);
  const customerId = await customerIdOf(scope.db, token);
  return { id: `customer/${scope.shop.id}/${customerId}`, customerId };
}

/** Every change to a cart starts here, so that two of them never interleave. */
export async function lockCart(trx: Database, cart: CartKey): Promise<void> {
  // The account may have been deleted since its token was read.
  if (cart.customerId && !(await lockCustomer(trx, cart.customerId))) {
    throw new Refusal({ code: "LOGIN_REQUIRED" });
  }
  const updatedAt = timeIn();
  await trx
    .insertInto("carts")
    .values({ ...cart, updatedAt })
    .onConflict((conflict) => conflict.column("id").doUpdateSet({ updatedAt }))
    .execute();
}

export function loadLines(db: Database, cartId: string): Promise<CartLineRow[]> {
  const lines = db.selectFrom("cartLines").selectAll().where("cartId", "=", cartId);
  return lines.orderBy("position").execute();
}

export async function loadCouponCode(db: Database, cartId: string): Promise<string | null> {
  const cart = db.selectFrom("carts").select("couponCode").where("id", "=", cartId);
  return (await cart.executeTakeFirst())?.couponCode ?? null;
}

export async function saveCouponCode(
  trx: Database,
  cartId: string,
  couponCode: string | null,
): Promise<void> {
  await trx.updateTable("carts").set({ couponCode }).where("id", "=", cartId).execute();
}

/** A line's stored price is what its PRICE_CHANGED notice starts from. It is never charged. */
export async function saveShownPrice(
  trx: Database,
  cartId: string,
  sku: string,
  unitPrice: number,
): Promise<void> {
  const line = trx.updateTable("cartLines").where("cartId", "=", cartId).where("sku", "=", sku);
  await line.set({ unitPrice }).execute();
}

/**
 * Adds lines, whose quantities join those of the same SKU, up to the most that a line holds. A line
 * that is there already keeps the price at which it was first added.
 */
export async function addLines(trx: Database, cartId: string, added: NewLine[]): Promise<void> {
  const lines = await loadLines(trx, cartId);
  const quantities = new Map(lines.map(({ sku, quantity }) => [sku, quantity]));
  let position = lines.at(-1)?.position ?? 0;
  for (const { sku, parentSku, name, unitPrice, ...line } of added) {
    const quantity = Math.min((quantities.get(sku) ?? 0) + line.quantity, MAX_QUANTITY);
    quantities.set(sku, quantity);
    position++;
    await trx
      .insertInto("cartLines")
      .values({ id: newId(), cartId, position, sku, parentSku, quantity, name, unitPrice })
      .onConflict((conflict) =>
        conflict.columns(["cartId", "sku"]).doUpdateSet({ parentSku, quantity }),
      )
      .execute();
  }
}

/**
 * Takes in another cart's or a cancelled order's contents. A sum that is over the stock, or breaks a
 * quantity rule, gets a notice that blocks the checkout.
 */
export async function pourInto(
  trx: Database,
  cartId: string,
  lines: NewLine[],
  couponCode: string | null,
): Promise<void> {
  await addLines(trx, cartId, lines);
  if (couponCode) await saveCouponCode(trx, cartId, couponCode);
}
