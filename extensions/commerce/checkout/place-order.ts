import { isDeepStrictEqual } from "node:util";
import type { GraphQLContext } from "devanture/graphql";
import { findCart, forgetIfDead } from "../cart/access";
import type { CartAccess } from "../cart/backend";
import { digest } from "../digest";
import { awaitPaymentStart, startPayment } from "../payment/start";
import { Refusal } from "../refusals/refusal";
import { partOf } from "../shopper/backends";
import { stateOf } from "../shopper/session";
import type { Order, OrderRequest, PlacedOrder } from "./backend";
import { placeWithinLimits } from "./order-limits";
import { readOrderRequest, type PlaceOrderInput } from "./order-request";
import { rememberOrder } from "./own-orders";

interface Placement {
  order: Order;
  /** Those that it was placed with, if they are known. */
  details: string | undefined;
}

/** By cart and key, so that a double click waits for its first half whatever the backend. */
const underWay = new Map<string, Promise<Placement>>();

function detailsOf(input: PlaceOrderInput): string {
  const { email, shippingAddress, billingAddress, shippingMethod, paymentMethod } = input;
  const form = [email, shippingAddress, billingAddress, shippingMethod, paymentMethod];
  return digest(...form, input.expectedTotal, input.expectedCart);
}

async function findPlaced(
  context: GraphQLContext,
  access: CartAccess | null,
  key: string,
): Promise<PlacedOrder | null> {
  const checkout = partOf(context, "Checkout");
  if (access && checkout.findPlaced) return checkout.findPlaced(access, key);
  const known = (await stateOf(context)).orders?.find((order) => order.idempotencyKey === key);
  const order = known && (await checkout.order(known.receipt));
  return order ? { order, receipt: known.receipt } : null;
}

/** The order stands whatever comes of this. */
async function saveAddress(
  context: GraphQLContext,
  token: string,
  { shippingAddress, billingAddress }: OrderRequest,
): Promise<void> {
  const address = shippingAddress ?? billingAddress;
  try {
    const customers = partOf(context, "Customers");
    const saved = await customers.addresses(token);
    if (saved.some((known) => isDeepStrictEqual(known.address, address))) return;
    await customers.saveAddress(token, null, address, saved.length === 0);
  } catch (err) {
    context.services.logger.warn({ err }, "An order's address could not be saved");
  }
}

async function placeNew(
  context: GraphQLContext,
  access: CartAccess | null,
  input: PlaceOrderInput,
): Promise<PlacedOrder> {
  if (!access) throw new Refusal({ code: "CART_EMPTY" });
  const request = await readOrderRequest(context, access, input);
  const placed = await placeWithinLimits(context, access, request);
  if (input.saveAddress && access.token && !placed.repeated) {
    await saveAddress(context, access.token, request);
  }
  return placed;
}

async function placeOnce(
  context: GraphQLContext,
  access: CartAccess | null,
  input: PlaceOrderInput,
): Promise<Placement> {
  const key = input.idempotencyKey;
  const earlier = async (): Promise<PlacedOrder | null> => {
    const found = await findPlaced(context, access, key);
    return found && { ...found, repeated: true };
  };
  const placed =
    (await earlier()) ??
    (await placeNew(context, access, input).catch(async (error: unknown) => {
      // Another instance may have placed it meanwhile, and emptied the cart in doing so.
      const found = error instanceof Refusal && (await earlier());
      if (!found) throw error;
      return found;
    }));

  const { order, repeated } = placed;
  const details = repeated
    ? (await stateOf(context)).orders?.find(({ id }) => id === order.id)?.details
    : detailsOf(input);
  await rememberOrder(context, placed, key, details);
  if (!order.payment.online) return { order, details };
  return { order: await (repeated ? awaitPaymentStart : startPayment)(context, order), details };
}

async function placeOrJoin(context: GraphQLContext, input: PlaceOrderInput): Promise<Placement> {
  if (!/^[ -~]{8,100}$/.test(input.idempotencyKey)) {
    throw new Refusal({ code: "INVALID", field: "idempotencyKey" });
  }
  try {
    const access = await findCart(context);
    if (!access) return await placeOnce(context, null, input);
    const id = JSON.stringify([access, input.idempotencyKey]);
    const placing =
      underWay.get(id) ?? placeOnce(context, access, input).finally(() => underWay.delete(id));
    underWay.set(id, placing);
    return await placing;
  } catch (error) {
    await forgetIfDead(context, error);
    throw error;
  }
}

export async function placeOrder(
  context: GraphQLContext,
  input: PlaceOrderInput,
): Promise<{ order: Order; detailsIgnored: boolean }> {
  const { order, details } = await placeOrJoin(context, input);
  return { order, detailsIgnored: details !== detailsOf(input) };
}
