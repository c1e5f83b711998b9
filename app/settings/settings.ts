import path from "node:path";
import { readBucketSettings, type BucketSettings } from "../media/store/bucket-settings";
import { parseEnvironment } from "./environment";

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
  /** How many reads, and as many writes, may be under way. One more gets a 503. */
  maxRequests: number;
  /** Addresses and ranges whose forwarding headers are believed. */
  trustedProxies: string[];
  /** Media whose URL matches is served as it is, and never cached. */
  ignoreCacheRegex: RegExp | undefined;
  /** Built files whose URL matches are not cached by browsers. */
  ignoreBuildCacheRegex: RegExp | undefined;
}

export function readSettings(env: NodeJS.ProcessEnv, projectRoot: string): Settings {
  const values = parseEnvironment(env);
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
    maxRequests: values.FRONT_COMMERCE_MAX_REQUESTS,
    trustedProxies: values.FRONT_COMMERCE_TRUSTED_PROXIES,
    ignoreCacheRegex: values.FRONT_COMMERCE_BACKEND_IGNORE_CACHE_REGEX,
    ignoreBuildCacheRegex: values.FRONT_COMMERCE_BACKEND_IGNORE_BUILD_CACHE_REGEX,
  };
}
