import type { GraphQLContext } from "devanture/graphql";
import type { OrderRequest, PaymentOption, Quote } from "../checkout/backend";
import { installationOf } from "../installation";
import { FREE } from "./register";

export type PaymentOffer = PaymentOption & OrderRequest["payment"];

/** The backend's own methods, then those of the extensions. */
export function offersFor({ config, intl }: GraphQLContext, quote: Quote): PaymentOffer[] {
  const { total } = quote.totals;
  if (total.amount === 0) {
    const label = intl.formatMessage({ id: "server.commerce.free" });
    return [{ code: FREE, label, description: null, online: false }];
  }
  const offers: PaymentOffer[] = quote.paymentMethods.map((own) => ({ ...own, online: false }));
  const { ledger, methods } = installationOf(config);
  const context = { shop: config.shop, intl };
  for (const method of ledger ? methods.values() : []) {
    const offer = method.offer(total, context);
    if (!offer) continue;
    const instruct = method.instructions?.bind(method);
    offers.push({
      code: method.code,
      label: offer.label,
      description: offer.description ?? null,
      online: method.online !== undefined,
      instructions: instruct && ((order) => instruct(order, context)),
    });
  }
  return offers;
}
