import type { GlobalServices, ServerConfig } from "devanture/core";
import type { Order } from "../checkout/backend";
import { installationOf } from "../installation";
import type { PaymentReport } from "./method";

export interface PaymentScope {
  config: ServerConfig;
  services: Pick<GlobalServices, "logger">;
}

/** A bank debit takes days, and its provider is asked again this often. */
const PROCESSING_MS = 6 * 60 * 60 * 1000;

/**
 * Applies what a provider says to its order, and may be called any number of times, in any order.
 * Null means that the payment is not one of this shop's. If it throws, have the provider try again.
 */
export async function settlePayment(
  { config, services }: PaymentScope,
  { method, orderId, reference, status }: PaymentReport,
): Promise<Order | null> {
  const { ledger } = installationOf(config);
  const order = await ledger?.order(orderId);
  if (!ledger || !order?.payment.online || order.payment.code !== method) return null;
  if ((order.payment.online.reference ?? reference) !== reference) return null;

  if (status === "open") return order;
  if (status === "failed") return ledger.cancelUnpaid(orderId);
  if (status === "processing") {
    const dueAt = new Date(Date.now() + PROCESSING_MS);
    return ledger.track(orderId, { reference, url: null, dueAt });
  }
  const settled = await ledger.markPaid(orderId);
  if (settled.status === "CANCELLED") {
    const facts = { order: order.number, method, reference };
    services.logger.error(facts, "A cancelled order has been paid. Refund it with the provider.");
  }
  return settled;
}
