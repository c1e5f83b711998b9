import { z } from "zod";
import { UserError } from "../extension/user-error";

const names = z.array(z.string(), "a list of loader names");
const whole = (what: string, least = 0): z.ZodCoercedNumber =>
  z.coerce.number(what).int(what).min(least, what);

const strategy = z.object({
  /** Where loaded values are kept between requests. */
  implementation: z.enum(["Memory", "Redis"], '"Memory" or "Redis"'),
  /** `"*"`, or loader names, in which a final `*` stands for any ending. */
  supports: z.union([z.literal("*"), names], '"*" or a list of loader names'),
  disabledFor: names.default([]),
  config: z
    .object({
      defaultExpireInSeconds: whole("a number of seconds", 1).default(82_800),
      /** For Redis. Without a host, REDIS_URL is used. */
      host: z.string().optional(),
      port: whole("a port number").optional(),
      db: whole("a database number").optional(),
      username: z.string().optional(),
      password: z.string().optional(),
      invalidationScanIterationSize: whole("a number of keys", 1).default(1000),
    })
    .prefault({}),
});

const schema = z.object({
  pages: z
    .object({
      /** 0 turns the page cache off. */
      maxBytes: whole("a number of bytes").default(64 * 1024 * 1024),
      /** Lets a CDN keep pages too, for their `sMaxAge`. Nothing here can clear it. */
      shareWithProxies: z.boolean("true or false").default(false),
    })
    .prefault({}),
  defaultMaxBatchSize: whole("a number of ids", 1).default(100),
  /** A loader takes the first that supports it. With none, it keeps values for one request. */
  strategies: z.array(strategy).default([]),
});

/** What `config/caching.ts` exports. */
export type CachingConfig = z.input<typeof schema>;
export type Caching = z.output<typeof schema>;
export type Strategy = z.output<typeof strategy>;

export function readCaching(input: object = {}): Caching {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const lines = parsed.error.issues.map(
    ({ path, message }) =>
      `${["cache", ...path].join(".")} must be ${message}. Correct config/caching.ts.`,
  );
  throw new UserError(lines.join("\n"));
}
