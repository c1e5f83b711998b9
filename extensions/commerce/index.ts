import { defineExtension, type Extension } from "devanture/core";
import { requireBackend } from "./backend";
import { cartModule } from "./cart/module";
import { catalogModule } from "./catalog/module";
import { checkoutModule } from "./checkout/module";
import { contentModule } from "./content/module";
import { customerModule } from "./customer/module";
import { refusalsModule } from "./refusals/module";
import { registerSitemap } from "./sitemap";
import { registerUrlMatchers } from "./url-matchers";

export { defineBackend } from "./backend";
export type { BackendConnection, BackendDefinition, ShopBackend } from "./backend";
export type * from "./cart/backend";
export { requireSameCart } from "./cart/fingerprint";
export { MAX_QUANTITY, titleOf } from "./cart/line";
export { obstaclesOf } from "./cart/obstacles";
export type * from "./catalog/backend";
export type { CatalogLoader } from "./catalog/loader";
export { allowsQuantity, quantityRuleOf } from "./catalog/quantity-rule";
export type * from "./catalog/selection";
export { addressLines } from "./checkout/address-lines";
export type * from "./checkout/backend";
export { countryName } from "./checkout/country-name";
export * from "./content/backend";
export type { ContentLoader } from "./content/loader";
export type * from "./customer/backend";
export { decimalsOf, formatMoney, type Money } from "./money";
export { shopperPaths } from "./paths";
export type { PaymentConfig } from "./payment/bank-transfer";
export { formatDeadline } from "./payment/deadline";
export type { PaymentLedger } from "./payment/ledger";
export type * from "./payment/method";
export { registerPaymentMethod } from "./payment/register";
export { settlePayment } from "./payment/settle";
export { excerptOf, textOf } from "./plain-text";
export { Refusal, type Problem, type ShopperErrorCode } from "./refusals/refusal";
export type * from "./sitemap-backend";

/** The shop's GraphQL types and friendly URLs. A backend extension gives them their data. */
export default function commerce(): Extension {
  let stopPayments: (() => Promise<void>) | undefined;
  return defineExtension({
    name: "commerce",
    meta: import.meta,
    translations: "translations",
    graphql: {
      modules: [
        catalogModule,
        contentModule,
        refusalsModule,
        cartModule,
        checkoutModule,
        customerModule,
      ],
    },
    unstable_lifecycleHooks: {
      async onServerInit(services, config) {
        requireBackend(config);
        stopPayments = (await import("./payment/serve")).servePayments(services, config);
      },
      onServerClose: () => stopPayments?.(),
      onServerServicesInit(services) {
        registerUrlMatchers(services);
        registerSitemap(services);
      },
    },
  });
}
