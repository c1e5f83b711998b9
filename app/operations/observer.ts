import type { IncomingMessage, ServerResponse } from "node:http";
import type { Logger } from "pino";
import { requestIdOf } from "./request-id";

/** Slower than this, a request is logged at the default level. */
const SLOW_MS = 3000;

export interface Served {
  /** Without the query, which may hold a token or what somebody typed. */
  path: string;
  status: number;
  cache: string;
  ms: number;
}

export type Observer = (
  req: IncomingMessage,
  res: ServerResponse,
  startedAt: number,
  cache: string | undefined,
) => void;

/** Tells the log and the metrics of each request that has been answered. */
export function createObserver(logger: Logger, record?: (served: Served) => void): Observer {
  const logsAll = logger.isLevelEnabled("debug");
  return (req, res, startedAt, cache) => {
    const ms = performance.now() - startedAt;
    const { statusCode: status } = res;
    const isNotable = status >= 500 || ms > SLOW_MS;
    if (!record && !logsAll && !isNotable) return;

    const path = req.url?.split("?", 1)[0] ?? "";
    const served = { path, status, cache: cache ?? String(res.getHeader("x-cache") ?? "none"), ms };
    record?.(served);
    if (!logsAll && !isNotable) return;
    const line = { requestId: requestIdOf(req), method: req.method, ...served, ms: Math.round(ms) };
    logger[isNotable ? "info" : "debug"](line, "Request");
  };
}
