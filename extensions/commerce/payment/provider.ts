import type { ServerConfig } from "devanture/core";
import type { Order } from "../checkout/backend";
import { installationOf } from "../installation";
import type { PaymentLedger } from "./ledger";
import type { OnlinePayment } from "./method";
import { settlePayment, type PaymentScope } from "./settle";

export function ledgerOf(config: ServerConfig): PaymentLedger {
  const { ledger } = installationOf(config);
  if (!ledger) throw new Error("The backend gave an online order, but has no `payments`.");
  return ledger;
}

export function providerOf(config: ServerConfig, { number, payment }: Order): OnlinePayment {
  const online = installationOf(config).methods.get(payment.code)?.online;
  if (online) return online;
  throw new Error(`Order ${number} is paid with "${payment.code}", which no extension provides.`);
}

async function ask(scope: PaymentScope, order: Order, how: "status" | "close"): Promise<Order> {
  const reference = order.payment.online?.reference;
  if (!reference) return order;
  const status = await providerOf(scope.config, order)[how](reference, order);
  const report = { method: order.payment.code, orderId: order.id, reference, status };
  return (await settlePayment(scope, report)) ?? order;
}

/** The shopper may be back before the webhook. If the provider is down, the order shows as it is. */
export async function refreshPayment(scope: PaymentScope, order: Order): Promise<Order> {
  if (order.status !== "AWAITING_PAYMENT") return order;
  try {
    return await ask(scope, order, "status");
  } catch (err) {
    scope.services.logger.warn({ err, order: order.number }, "A payment could not be checked");
    return order;
  }
}

/** Cancels the order only once it is certain that it can no longer be paid. */
export function closePayment(scope: PaymentScope, order: Order): Promise<Order> {
  if (order.payment.online?.reference) return ask(scope, order, "close");
  return ledgerOf(scope.config).cancelUnpaid(order.id);
}

/** Ends the payments that no webhook has ended, so that they don't hold stock for ever. */
export async function closeOverduePayments(scope: PaymentScope, stop: AbortSignal): Promise<void> {
  for (const order of (await installationOf(scope.config).ledger?.takeOverdue()) ?? []) {
    if (stop.aborted) return;
    await closePayment(scope, order).catch((err: unknown) =>
      scope.services.logger.error({ err, order: order.number }, "A payment could not be closed"),
    );
  }
}
