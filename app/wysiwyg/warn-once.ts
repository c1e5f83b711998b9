import { LRUCache } from "lru-cache";
import type { Logger } from "pino";

const saidBy = new WeakMap<Logger, LRUCache<string, true>>();

/** A fault in content is met on every view of its page. */
export function warnOnce(logger: Logger, message: string): void {
  const said = saidBy.get(logger) ?? new LRUCache({ max: 2000 });
  saidBy.set(logger, said);
  const line = `Content: ${message.slice(0, 400)}`;
  if (said.get(line)) return;
  said.set(line, true);
  logger.warn(line);
}
