import { z } from "zod";
import { UserError } from "../extension/user-error";

const pattern = z.string().transform((source, context) => {
  try {
    return new RegExp(source);
  } catch {
    context.addIssue({ code: "custom", message: "a regular expression, such as \\.(svg|mp4)$" });
    return z.NEVER;
  }
});

const list = z
  .string()
  .default("")
  .transform((text) => text.split(/[\s,]+/).filter(Boolean));

const PORT = "a port number, from 1 to 65535";
const SECONDS = "a whole number of seconds";
const COUNT = "a whole number, from 1";
const MAY_HOLD_A_SECRET = /^(REDIS|DATABASE|SMTP)_URL$|_PASS$/;
const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"];

const environment = z.object({
  FRONT_COMMERCE_PORT: z.coerce.number(PORT).int(PORT).min(1, PORT).max(65535, PORT).default(4000),
  FRONT_COMMERCE_HOST: z.string().default("127.0.0.1"),
  FRONT_COMMERCE_URL: z
    .url({ protocol: /^https?$/, abort: true, error: "a URL such as https://shop.example" })
    .refine((url) => new URL(url).pathname === "/", "an origin: base paths go in config/stores.ts")
    .optional(),
  FRONT_COMMERCE_DATA_DIR: z.string().default(".front-commerce"),
  FRONT_COMMERCE_MEDIA_DIR: z.string().optional(),
  FRONT_COMMERCE_LOG_LEVEL: z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(", ")}`).default("info"),
  FRONT_COMMERCE_CACHE_API_TOKEN: z.string().optional(),
  FRONT_COMMERCE_METRICS_TOKEN: z.string().optional(),
  FRONT_COMMERCE_DEBUG_TOKEN: z.string().optional(),
  FRONT_COMMERCE_MAINTENANCE_MODE_AUTHORIZATION_TOKEN: z.string().optional(),
  FRONT_COMMERCE_MAINTENANCE_MODE_AUTHORIZED_IPS: list,
  FRONT_COMMERCE_MAINTENANCE_MODE_FORCE_ENABLED: z.stringbool("true or false").default(false),
  FRONT_COMMERCE_SHUTDOWN_DELAY_IN_SECONDS: z.coerce
    .number(SECONDS)
    .int(SECONDS)
    .min(0, SECONDS)
    .default(0),
  FRONT_COMMERCE_MAX_REQUESTS: z.coerce.number(COUNT).int(COUNT).min(1, COUNT).default(1000),
  FRONT_COMMERCE_SITEMAP_TOKEN: z.string().optional(),
  FRONT_COMMERCE_SERVER_TRAILING_SLASH: z
    .enum(["remove", "add", "ignore"], "remove, add or ignore")
    .default("remove"),
  FRONT_COMMERCE_TRUSTED_PROXIES: list,
  FRONT_COMMERCE_BACKEND_IGNORE_CACHE_REGEX: pattern.optional(),
  FRONT_COMMERCE_BACKEND_IGNORE_BUILD_CACHE_REGEX: pattern.optional(),
  FRONT_COMMERCE_COOKIE_PASS: z.string().min(32, "32 characters long or more").optional(),
  FRONT_COMMERCE_COOKIE_MAX_AGE_IN_SECONDS: z.coerce
    .number(SECONDS)
    .int(SECONDS)
    .min(1, SECONDS)
    .default(30 * 24 * 3600),
  DATABASE_URL: z
    .url({ protocol: /^postgres(ql)?$/, error: "a URL such as postgres://user:password@host/shop" })
    .optional(),
  SMTP_URL: z
    .url({ protocol: /^smtps?$/, error: "a URL such as smtps://user:password@host:465" })
    .optional(),
  FRONT_COMMERCE_MAIL_FROM: z
    .string()
    .regex(
      /^([^\s<>@]+@[^\s<>@]+|[^<>\n]*<[^\s<>@]+@[^\s<>@]+>)$/,
      "an address such as shop@example.com",
    )
    .optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "a URL such as redis://host:6379" }).optional(),
});

/** A blank variable counts as unset. The error names every one that is wrong. */
export function parseEnvironment(env: NodeJS.ProcessEnv): z.output<typeof environment> {
  const given = Object.entries(env).filter(([, value]) => value?.trim());
  const parsed = environment.safeParse(
    Object.fromEntries(given.map(([name, value]) => [name, value?.trim()])),
  );
  if (!parsed.success) {
    const lines = parsed.error.issues.map(({ path: [key], message }) => {
      const name = String(key);
      const value = MAY_HOLD_A_SECRET.test(name) ? "" : `, but is ${JSON.stringify(env[name])}`;
      return `${name} must be ${message}${value}.`;
    });
    throw new UserError(lines.join("\n"));
  }

  return parsed.data;
}
