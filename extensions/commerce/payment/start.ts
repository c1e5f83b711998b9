import { setTimeout as sleep } from "node:timers/promises";
import type { GraphQLContext } from "devanture/graphql";
import type { Order } from "../checkout/backend";
import { shopperPaths } from "../paths";
import { Refusal } from "../refusals/refusal";
import { backOut } from "./back-out";
import { ledgerOf, providerOf } from "./provider";

const PATIENCE_MS = 15_000;

export async function startPayment(context: GraphQLContext, order: Order): Promise<Order> {
  const { config, intl, services } = context;
  const { shop } = config;
  let started: Order;
  try {
    const { reference, url, expiresAt } = await providerOf(config, order).start({
      order,
      shop,
      intl,
      returnUrl: shop.url + shopperPaths.confirmation(order.id),
      cancelUrl: shop.url + shopperPaths.cancelPayment(order.id),
    });
    started = await ledgerOf(config).track(order.id, { reference, url, dueAt: expiresAt });
  } catch (err) {
    services.logger.error({ err, order: order.number }, "A payment could not be started");
    // Nobody was given the provider's page, so nobody can pay on it.
    started = await backOut(context, order);
  }
  if (started.status === "CANCELLED") throw new Refusal({ code: "PAYMENT_FAILED" });
  return started;
}

/** For a repeated request, while the first may still be talking to the provider in another process. */
export async function awaitPaymentStart(context: GraphQLContext, placed: Order): Promise<Order> {
  const deadline = Date.now() + PATIENCE_MS;
  let order = placed;
  while (order.status === "AWAITING_PAYMENT" && !order.payment.online?.reference) {
    if (Date.now() > deadline) break;
    await sleep(200);
    order = (await ledgerOf(context.config).order(order.id)) ?? order;
  }
  const hasStarted = order.status !== "AWAITING_PAYMENT" || order.payment.online?.reference;
  if (hasStarted && order.status !== "CANCELLED") return order;
  await backOut(context, order);
  throw new Refusal({ code: "PAYMENT_FAILED" });
}
