import { registerPaymentMethod } from "devanture/commerce";
import { defineRemixExtension, type Extension } from "devanture/core";
import type { StripeCheckout } from "./checkout";
import { paymentMethodOf } from "./method";
import { settingsOf, settingsProvider } from "./settings";

/** Takes payments on Stripe's own page, with Stripe Checkout. */
export default function stripe(): Extension {
  let checkout: StripeCheckout | undefined;
  return defineRemixExtension({
    name: "stripe",
    meta: import.meta,
    routes: import.meta.url,
    translations: "translations",
    configuration: { providers: [settingsProvider] },
    unstable_lifecycleHooks: {
      async onServerInit({ logger }, config) {
        const settings = settingsOf(config);
        const { StripeCheckout } = await import("./checkout");
        checkout = new StripeCheckout(settings, logger);
        registerPaymentMethod(config, paymentMethodOf(checkout));
      },
      onServerServicesInit({ DI }) {
        if (checkout) DI.register("StripeCheckout", checkout);
      },
      onShopFallback: ({ request }) =>
        new URL(request.url).pathname === "/stripe/webhook" ? { type: "skip" } : null,
    },
  });
}
