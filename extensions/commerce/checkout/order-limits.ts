import type { GraphQLContext } from "devanture/graphql";
import ipaddr from "ipaddr.js";
import { digest } from "../digest";
import { isRefusal } from "../refusals/refusal";
import { partOf } from "../shopper/backends";
import { countOrder } from "../shopper/limits";
import type { CartAccess } from "../cart/backend";
import type { OrderRequest, PlacedOrder } from "./backend";

const ORDERS_PER_HOUR = 60;

/** One IPv6 subscriber holds a whole /64, and could take a new address for each order. */
function networkOf(address: string): string {
  if (!ipaddr.IPv6.isValid(address)) return address;
  return ipaddr.IPv6.parse(address).parts.slice(0, 4).join(":");
}

/** Only a form that has passed every check gets here, so a shopper's mistakes don't count. */
export async function placeWithinLimits(
  context: GraphQLContext,
  access: CartAccess,
  request: OrderRequest,
): Promise<PlacedOrder> {
  const checkout = partOf(context, "Checkout");
  if (process.env.FRONT_COMMERCE_ORDER_LIMITS === "off") {
    return checkout.placeOrder(access, request);
  }
  const { ordersPerHour = ORDERS_PER_HOUR } = checkout;
  if (ordersPerHour !== null) await countOrder(context, ordersPerHour);
  const { clientIp } = context.user;
  try {
    return await checkout.placeOrder(access, { ...request, client: digest(networkOf(clientIp)) });
  } catch (error) {
    if (isRefusal(error, "TOO_MANY_UNPAID_ORDERS") || isRefusal(error, "TOO_MANY_UNPAID_ITEMS")) {
      context.services.logger.warn(
        { client: clientIp },
        "An order was refused by the cap on unpaid orders. If this address is your proxy's, " +
          "set FRONT_COMMERCE_TRUSTED_PROXIES.",
      );
    }
    throw error;
  }
}
