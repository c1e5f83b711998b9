import pino, { type Logger } from "pino";

const SECRET_NAME = /(SECRET|TOKEN|PASS|PASSWORD|KEY)$/;

/** A shorter value would be found in ordinary words. */
const SHORTEST_SECRET = 8;

const HIDDEN = "[hidden]";
const URL_PASSWORD = /(\b[a-z]+:\/\/[^\s"/:@]*:)[^\s"/]+@/gi;

const FIELDS = ["password", "token", "secret", "cookie", "authorization"];

/** PostgreSQL's errors quote the row, and ioredis's the command's arguments. */
const DRIVER_FIELDS = ["err.detail", "err.where", "err.command.args"];

/** Returns what hides, in a line of JSON, the environment's secrets and any URL's password. */
export function createScrubber(env: NodeJS.ProcessEnv): (line: string) => string {
  const secrets = Object.entries(env).flatMap(([name, value = ""]) =>
    SECRET_NAME.test(name) && value.trim().length >= SHORTEST_SECRET
      ? [JSON.stringify(value.trim()).slice(1, -1), encodeURIComponent(value.trim())]
      : [],
  );
  return (line) =>
    secrets
      .reduce((text, secret) => text.replaceAll(secret, HIDDEN), line)
      .replace(URL_PASSWORD, `$1${HIDDEN}@`);
}

export function createLogger(level: string): Logger {
  const paths = [...FIELDS, ...FIELDS.map((field) => `*.${field}`), ...DRIVER_FIELDS];
  return pino({
    level,
    base: null,
    redact: { paths, censor: HIDDEN },
    hooks: { streamWrite: createScrubber(process.env) },
  });
}
