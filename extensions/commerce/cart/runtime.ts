import { createGraphQLRuntime, type GraphQLContext } from "devanture/graphql";
import { messageFor, mutation } from "../refusals/answer";
import { Refusal } from "../refusals/refusal";
import { partOf } from "../shopper/backends";
import { Form } from "../shopper/form";
import { countAttempt } from "../shopper/limits";
import { findCart, openCart, recovering } from "./access";
import type { Cart, CartLine } from "./backend";
import { fingerprintOf } from "./fingerprint";
import { readItems, type CartItemInput } from "./items";
import { describeLosses, forgetLosses } from "./merge-losses";
import { describeNotice } from "./notices";
import { obstaclesOf } from "./obstacles";
import { Quantity, readQuantity } from "./quantity";
import { readCart } from "./read";

type Changed = Promise<{ cart: Cart }>;

async function add({ items }: { items: CartItemInput[] }, context: GraphQLContext): Changed {
  const checked = await readItems(context.loaders.Catalog, items);
  return recovering(context, async () => ({
    cart: await partOf(context, "Cart").add(await openCart(context), checked),
  }));
}

function setQuantity(context: GraphQLContext, lineId: string, quantity: number): Changed {
  return recovering(context, async () => {
    const access = await findCart(context);
    if (!access) throw new Refusal({ code: "NOT_FOUND" });
    const cart = await partOf(context, "Cart").setQuantity(access, lineId, quantity);
    await forgetLosses(context);
    return { cart };
  });
}

function setCoupon(context: GraphQLContext, code: string | null): Changed {
  return recovering(context, async () => {
    const access = await findCart(context);
    if (code !== null) await countAttempt(context, "coupon", access?.id);
    if (!access) throw new Refusal({ code: "CART_EMPTY" });
    const cart = await partOf(context, "Cart").setCoupon(access, code);
    // Removing a coupon is the first step to entering the one that a notice names.
    if (code !== null) await forgetLosses(context);
    return { cart };
  });
}

function applyCoupon(args: { code: string }, context: GraphQLContext): Changed {
  const form = new Form();
  const code = form.required("code", args.code);
  form.check();
  return setCoupon(context, code);
}

export default createGraphQLRuntime({
  resolvers: {
    Quantity,
    Query: { cart: (_root, _args, context) => readCart(context) },
    Mutation: {
      addToCart: mutation(add),
      setCartLineQuantity: mutation(
        ({ lineId, quantity }: { lineId: string; quantity: unknown }, context) =>
          setQuantity(context, lineId, readQuantity("quantity", quantity, 0)),
        { NOT_ENOUGH_STOCK: "quantity", SOLD_OUT: "quantity", QUANTITY_NOT_ALLOWED: "quantity" },
      ),
      removeCartLine: mutation(({ lineId }: { lineId: string }, context) =>
        setQuantity(context, lineId, 0),
      ),
      applyCoupon: mutation(applyCoupon, {
        COUPON_INVALID: "code",
        COUPON_EXPIRED: "code",
        COUPON_USED_UP: "code",
      }),
      removeCoupon: mutation((_args: object, context) => setCoupon(context, null)),
    },
    CartResult: { cart: ({ cart }: { cart?: Cart }, _args, context) => cart ?? readCart(context) },
    Cart: {
      fingerprint: (cart: Cart) => fingerprintOf(cart),
      itemCount: ({ lines }: Cart) => lines.reduce((sum, { quantity }) => sum + quantity, 0),
      mergeNotices: (_cart: Cart, _args, context) => describeLosses(context),
      canCheckOut: (cart: Cart) => obstaclesOf(cart).length === 0,
    },
    CartLine: {
      notices: (line: CartLine, _args, { intl }) =>
        line.notices.map((notice) => describeNotice(intl, line, notice)),
    },
    CartCoupon: {
      problem: ({ problem }: NonNullable<Cart["coupon"]>, _args, { intl }) =>
        problem && messageFor(intl, { code: problem }),
    },
  },
});
