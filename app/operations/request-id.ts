import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";

export const REQUEST_ID_HEADER = "x-request-id";

const ids = new WeakMap<IncomingMessage, string>();

/** That of a proxy in front, so that both logs agree, or else one made when first asked for. */
export function requestIdOf(req: IncomingMessage): string {
  const given = String(req.headers[REQUEST_ID_HEADER] ?? "");
  const id = ids.get(req) ?? (/^[\w-]{8,64}$/.test(given) ? given : randomUUID());
  ids.set(req, id);
  return id;
}
