import { createGraphQLRuntime } from "devanture/graphql";
import { backOut, orderBeingPaid } from "../payment/back-out";
import { formatDeadline } from "../payment/deadline";
import { refreshPayment } from "../payment/provider";
import { mutation } from "../refusals/answer";
import { Refusal } from "../refusals/refusal";
import { hasLoginEnded } from "../shopper/session";
import { addressLines } from "./address-lines";
import type { Address, Order, PaymentDeadline, Quote } from "./backend";
import { countriesOf } from "./countries";
import { countryName } from "./country-name";
import { readDraft, saveDraft } from "./draft";
import type { PlaceOrderInput } from "./order-request";
import { ownOrder, recentOrder } from "./own-orders";
import { placeOrder } from "./place-order";
import { quoteCheckout, type CheckoutArgs } from "./quote";

export default createGraphQLRuntime({
  resolvers: {
    Query: {
      countries: (_root, _args, context) => countriesOf(context),
      checkout: (_root, args: CheckoutArgs, context) => quoteCheckout(context, args),
      checkoutDraft: (_root, _args, context) => readDraft(context),
      loginEnded: (_root, _args, context) => hasLoginEnded(context),
      async order(_root, { id }: { id: string }, context) {
        const order = await ownOrder(context, id);
        return order && refreshPayment(context, order);
      },
      recentOrder: (_root, _args, context) => recentOrder(context),
      async unpaidOrder(_root, _args, context) {
        const paying = await orderBeingPaid(context);
        return paying && ownOrder(context, paying.id);
      },
    },
    Mutation: {
      saveCheckoutDraft: mutation(saveDraft),
      placeOrder: mutation(
        ({ input }: { input: PlaceOrderInput }, context) => placeOrder(context, input),
        { SHIPPING_UNAVAILABLE: "shippingMethod", PAYMENT_UNAVAILABLE: "paymentMethod" },
      ),
      cancelPayment: mutation(async ({ orderId }: { orderId: string }, context) => {
        const order = await ownOrder(context, orderId);
        if (!order?.payment.online) throw new Refusal({ code: "NOT_FOUND" });
        return { order: await backOut(context, order) };
      }),
    },
    Checkout: { needsLogin: ({ needsLogin = false }: Pick<Quote, "needsLogin">) => needsLogin },
    Address: {
      countryName: ({ country }: Address, _args, { intl }) => countryName(country, intl.locale),
      lines: (address: Address, _args, { intl }) => addressLines(address, intl.locale),
    },
    Order: {
      expired: ({ expired = false }: Order) => expired,
      payment({ status, payment: { code, label, instructions, deadline, online } }: Order) {
        const howToPay = { instructions, deadline, url: online?.url };
        return { code, label, ...(status === "AWAITING_PAYMENT" && howToPay) };
      },
    },
    PaymentDeadline: {
      message: (deadline: PaymentDeadline, _args, { intl }) =>
        intl.formatMessage(
          { id: "server.commerce.payBy" },
          { time: formatDeadline(deadline, intl.locale) },
        ),
    },
  },
});
