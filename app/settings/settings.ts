import path from "node:path";
import { z } from "zod";
import { UserError } from "../extension/user-error";
import { readBucketSettings, type BucketSettings } from "../media/store/bucket-settings";

/** What the environment says. It is read when a process starts, never at build time. */
export interface Settings {
  port: number;
  host: string;
  /** The public origin, with no trailing slash. */
  url: string;
  /** Absolute. Holds the database, the media, caches and secrets. */
  dataDir: string;
  /** Absolute. What `/media/…` serves. */
  mediaDir: string;
  /** Holds the media in place of `mediaDir`. `openMediaStore` gives whichever is in use. */
  mediaBucket: BucketSettings | undefined;
  databaseUrl: string | undefined;
  redisUrl: string | undefined;
  /** Without it, mail is written to files in the data folder. */
  smtpUrl: string | undefined;
  /** `shop@example.com`, or `Name <shop@example.com>`. */
  mailFrom: string | undefined;
  /** Signs links. Without it, one is made and kept with the sessions. */
  secret: string | undefined;
  /** For how many seconds a session outlives its last use. */
  sessionMaxAge: number;
  /** What callers of `/_cache` must send. Without it, that endpoint is off. */
  cacheApiToken: string | undefined;
  /** What callers of the `sitemap` query must send. Without it, that query is off in production. */
  sitemapToken: string | undefined;
  /** Whether a page's URL ends in a slash. The other spelling gets a 301, unless it is `ignore`. */
  trailingSlash: "remove" | "add" | "ignore";
  logLevel: string;
  /** What Prometheus must send. Without it, nothing is measured. */
  metricsToken: string | undefined;
  /** What a request must send to be told its timings. */
  debugToken: string | undefined;
  maintenance: { token: string | undefined; isForced: boolean; allowed: string[] };
  /** For how many seconds the server still takes requests after it was told to stop. */
  shutdownDelay: number;
  /** Addresses and ranges whose forwarding headers are believed. */
  trustedProxies: string[];
  /** Media whose URL matches is served as it is, and never cached. */
  ignoreCacheRegex: RegExp | undefined;
  /** Built files whose URL matches are not cached by browsers. */
  ignoreBuildCacheRegex: RegExp | undefined;
}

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

export function readSettings(env: NodeJS.ProcessEnv, projectRoot: string): Settings {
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

  const values = parsed.data;
  const port = values.FRONT_COMMERCE_PORT;
  const dataDir = path.resolve(projectRoot, values.FRONT_COMMERCE_DATA_DIR);
  return {
    port,
    host: values.FRONT_COMMERCE_HOST,
    url: new URL(values.FRONT_COMMERCE_URL ?? `http://localhost:${port}`).origin,
    dataDir,
    mediaDir: path.resolve(
      projectRoot,
      values.FRONT_COMMERCE_MEDIA_DIR ?? path.join(dataDir, "media"),
    ),
    mediaBucket: readBucketSettings(env),
    databaseUrl: values.DATABASE_URL,
    redisUrl: values.REDIS_URL,
    smtpUrl: values.SMTP_URL,
    mailFrom: values.FRONT_COMMERCE_MAIL_FROM,
    secret: values.FRONT_COMMERCE_COOKIE_PASS,
    sessionMaxAge: values.FRONT_COMMERCE_COOKIE_MAX_AGE_IN_SECONDS,
    cacheApiToken: values.FRONT_COMMERCE_CACHE_API_TOKEN,
    sitemapToken: values.FRONT_COMMERCE_SITEMAP_TOKEN,
    trailingSlash: values.FRONT_COMMERCE_SERVER_TRAILING_SLASH,
    logLevel: values.FRONT_COMMERCE_LOG_LEVEL,
    metricsToken: values.FRONT_COMMERCE_METRICS_TOKEN,
    debugToken: values.FRONT_COMMERCE_DEBUG_TOKEN,
    maintenance: {
      token: values.FRONT_COMMERCE_MAINTENANCE_MODE_AUTHORIZATION_TOKEN,
      isForced: values.FRONT_COMMERCE_MAINTENANCE_MODE_FORCE_ENABLED,
      allowed: values.FRONT_COMMERCE_MAINTENANCE_MODE_AUTHORIZED_IPS,
    },
    shutdownDelay: values.FRONT_COMMERCE_SHUTDOWN_DELAY_IN_SECONDS,
    trustedProxies: values.FRONT_COMMERCE_TRUSTED_PROXIES,
    ignoreCacheRegex: values.FRONT_COMMERCE_BACKEND_IGNORE_CACHE_REGEX,
    ignoreBuildCacheRegex: values.FRONT_COMMERCE_BACKEND_IGNORE_BUILD_CACHE_REGEX,
  };
}
