import { fileURLToPath } from "node:url";
import { testOn } from "../../support/e2e";
import { editorialContent } from "./prismic-content";
import { ACCESS_TOKEN, startPrismic, type PrismicServer } from "./prismic-server";
import { SECRET_KEY, SIGNING_SECRET, startStripe, type StripeServer } from "./stripe-server";

export const PRISMIC_SECRET = "prismic-webhook-secret";

/** The stand-ins, which last as long as the worker. */
export const services = {} as { prismic: PrismicServer; stripe: StripeServer };

/** On a shop whose every outside service is a stand-in on this machine. */
export const test = testOn(async () => {
  const prismic = (services.prismic = await startPrismic());
  prismic.publish(editorialContent(prismic.url));
  services.stripe = await startStripe();
  return {
    project: fileURLToPath(new URL("project", import.meta.url)),
    imports: [[fileURLToPath(new URL("products.csv", import.meta.url))]],
    env: {
      FRONT_COMMERCE_PRISMIC_URL: prismic.url,
      FRONT_COMMERCE_PRISMIC_ACCESS_TOKEN: ACCESS_TOKEN,
      FRONT_COMMERCE_PRISMIC_WEBHOOK_SECRET: PRISMIC_SECRET,
      FRONT_COMMERCE_PRISMIC_API_CACHE_TTL_IN_SECONDS: "3600",
      FRONT_COMMERCE_STRIPE_API_URL: services.stripe.url,
      FRONT_COMMERCE_STRIPE_SECRET_KEY: SECRET_KEY,
      FRONT_COMMERCE_STRIPE_WEBHOOK_SECRET: SIGNING_SECRET,
    },
  };
});
