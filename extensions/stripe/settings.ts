import { UserError, type ConfigurationProvider, type ServerConfig } from "devanture/core";

export interface StripeSettings {
  secretKey: string;
  webhookSecret: string;
  /** For how long a shopper may pay, and an order holds its stock. */
  expiresInMinutes: number;
  apiUrl: string;
}

declare module "devanture/types" {
  interface ProvidedConfig {
    stripe?: StripeSettings;
  }
}

/** An hour short of Stripe's limit, which its own clock measures. */
const LONGEST_MINUTES = 23 * 60;

function setting(name: string, doc: string, byDefault: string | number): object {
  const format = typeof byDefault === "number" ? "nat" : String;
  return { doc, format, default: byDefault, env: `FRONT_COMMERCE_STRIPE_${name}` };
}

export const settingsProvider: ConfigurationProvider = {
  name: "stripe",
  schema: () => ({
    stripe: {
      secretKey: setting("SECRET_KEY", "A secret or restricted API key", ""),
      webhookSecret: setting("WEBHOOK_SECRET", "The webhook's signing secret", ""),
      expiresInMinutes: setting("EXPIRES_IN_MINUTES", "The time to pay", 30),
      apiUrl: setting("API_URL", "Where Stripe's API is", "https://api.stripe.com"),
    },
  }),
};

function isApiOrigin(given: string): boolean {
  const url = URL.parse(given);
  if (!url || url.href !== `${url.origin}/`) return false;
  const isLocal = ["localhost", "127.0.0.1"].includes(url.hostname);
  return url.protocol === "https:" || (url.protocol === "http:" && isLocal);
}

function* problemsOf(settings: StripeSettings): Generator<string> {
  const { secretKey, webhookSecret, expiresInMinutes, apiUrl } = settings;
  if (!/^[sr]k_\w+$/.test(secretKey)) {
    const mistake = secretKey.startsWith("pk_") ? ", and not the publishable one" : "";
    yield (
      `SECRET_KEY must be the key that starts with sk_ or rk_${mistake}. ` +
      "It is in Stripe's Dashboard, under API keys."
    );
  }
  if (!/^whsec_\S+$/.test(webhookSecret)) {
    yield (
      "WEBHOOK_SECRET must be the secret that starts with whsec_. " +
      "Stripe's Dashboard gives it when you add a webhook for /stripe/webhook."
    );
  }
  if (expiresInMinutes < 1 || expiresInMinutes > LONGEST_MINUTES) {
    yield `EXPIRES_IN_MINUTES must be from 1 to ${LONGEST_MINUTES}, not ${expiresInMinutes}.`;
  }
  if (!isApiOrigin(apiUrl)) {
    yield "API_URL must be an https origin, or an http one on this machine, with no path.";
  }
}

/** Its errors never repeat a key. */
export function settingsOf({ stripe }: Pick<ServerConfig, "stripe">): StripeSettings {
  if (!stripe) throw new UserError("Add stripe() to `extensions` in front-commerce.config.ts.");
  const settings = {
    ...stripe,
    secretKey: stripe.secretKey.trim(),
    webhookSecret: stripe.webhookSecret.trim(),
  };
  const problems = [...problemsOf(settings)].map((problem) => `FRONT_COMMERCE_STRIPE_${problem}`);
  if (problems.length > 0) throw new UserError(problems.join("\n"));
  return settings;
}
