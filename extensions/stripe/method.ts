import type { OnlinePayment, PaymentMethod } from "devanture/commerce";
import { canCharge } from "./amounts";

export const METHOD_CODE = "stripe";

export const paymentMethodOf = (online: OnlinePayment): PaymentMethod => ({
  code: METHOD_CODE,
  offer(total, { intl }) {
    return canCharge(total) ? { label: intl.formatMessage({ id: "server.stripe.label" }) } : null;
  },
  online,
});
