import { Histogram, Registry, collectDefaultMetrics } from "prom-client";
import type { Served } from "./observer";

const BUCKETS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

export interface Metrics {
  record(served: Served): void;
  answer(): Promise<Response>;
}

/** Labels never hold a URL, so their number stays small whatever is asked for. */
function kindOf(path: string): string {
  if (path.startsWith("/media/")) return "media";
  if (path.endsWith("/graphql")) return "graphql";
  return path.endsWith(".data") ? "data" : "page";
}

export function createMetrics(): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const durations = new Histogram({
    name: "devanture_http_request_duration_seconds",
    help: "How long requests took, by what they asked for, their status and the page cache's part",
    labelNames: ["kind", "status", "cache"],
    buckets: BUCKETS,
    registers: [registry],
  });
  return {
    record: ({ path, status, cache, ms }) =>
      durations.observe({ kind: kindOf(path), status, cache }, ms / 1000),
    answer: async () =>
      new Response(await registry.metrics(), { headers: { "content-type": registry.contentType } }),
  };
}
