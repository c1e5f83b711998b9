import { LRUCache } from "lru-cache";
import type { GraphQLContext } from "../graphql/module";

/** By a server's settings, since each request has a logger of its own. */
const saidBy = new WeakMap<object, LRUCache<string, true>>();

/** A fault in content is met on every view of its page. */
export function warnOnce(
  { config, services }: Pick<GraphQLContext, "config" | "services">,
  message: string,
): void {
  const said = saidBy.get(config.settings) ?? new LRUCache({ max: 2000 });
  saidBy.set(config.settings, said);
  const line = `Content: ${message.slice(0, 400)}`;
  if (said.get(line)) return;
  said.set(line, true);
  services.logger.warn(line);
}
