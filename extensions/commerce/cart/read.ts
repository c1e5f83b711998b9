import type { GraphQLContext } from "devanture/graphql";
import { orderBeingPaid } from "../payment/back-out";
import { partOf } from "../shopper/backends";
import { findCart, recovering } from "./access";
import type { Cart } from "./backend";

declare module "devanture/types" {
  interface PublicConfig {
    /** By shop id: whether its prices are shown with tax. The backend gives it. */
    pricesIncludeTax?: Record<string, boolean>;
  }
}

function emptyCart({ config }: GraphQLContext): Cart {
  const zero = { amount: 0, currency: config.shop.currency };
  const includesTax = config.public.pricesIncludeTax?.[config.shop.id] ?? false;
  const amounts = { subtotal: zero, discount: zero, shipping: null, tax: zero, total: zero };
  return { lines: [], coupon: null, needsShipping: false, totals: { ...amounts, includesTax } };
}

export async function readCart(context: GraphQLContext): Promise<Cart> {
  if (!context.services.DI.Cart) return emptyCart(context);
  // A payment that has failed since the last visit gives its lines back first.
  await orderBeingPaid(context);
  return recovering(context, async () => {
    const access = await findCart(context);
    return access ? partOf(context, "Cart").read(access) : emptyCart(context);
  });
}
