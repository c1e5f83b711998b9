import { answerCacheRequest } from "../cache/endpoint";
import type { Kernel } from "../server/boot";
import { jsonRefusal } from "../server/refusal";
import { hasToken } from "../server/token";
import { answerMaintenanceRequest } from "./maintenance-endpoint";
import type { Metrics } from "./metrics";

const PREFIX = "/__front-commerce/";
const OWN_PATHS = /^\/(__front-commerce\/|_cache([/?]|$)|api\/maintenance-mode(\?|$))/;

/** These are answered before any shop or hook, and so during maintenance too. */
export const isOperationsUrl = (url: string): boolean => OWN_PATHS.test(url);

export interface OperationsState {
  metrics: Metrics | undefined;
  isStopping(): boolean;
}

export function createOperationsEndpoints(
  { services, configuration }: Kernel,
  { metrics, isStopping }: OperationsState,
): (request: Request) => Promise<Response> {
  const { settings, shops } = configuration.server;
  const cacheEndpoint = {
    token: settings.cacheApiToken,
    shopIds: shops.map(({ id }) => id),
    invalidation: services.Cache,
  };

  async function health(): Promise<Response> {
    const { Health } = services;
    const [checks, degradations] = await Promise.all([Health.report(), Health.degradations()]);
    const degraded = degradations.map(({ name }) => name);
    const healthy = Object.values(checks).every(Boolean);
    return Response.json({ healthy, checks, degraded }, { status: healthy ? 200 : 503 });
  }

  async function measures({ headers }: Request): Promise<Response> {
    if (!metrics) return jsonRefusal(404, "Set FRONT_COMMERCE_METRICS_TOKEN to use this endpoint.");
    const given = /^Bearer +(.+)/i.exec(headers.get("authorization") ?? "")?.[1];
    return hasToken(given, settings.metricsToken)
      ? metrics.answer()
      : jsonRefusal(401, "Send the token as Authorization: Bearer <token>.");
  }

  return async (request) => {
    const { pathname } = new URL(request.url);
    if (pathname.startsWith("/_cache")) return answerCacheRequest(request, cacheEndpoint);
    switch (pathname) {
      case "/api/maintenance-mode":
        return answerMaintenanceRequest(request, services.MaintenanceMode, settings.maintenance);
      case `${PREFIX}health`:
        return health();
      case `${PREFIX}ready`:
        // It asks no database: were that down, a balancer would drop every instance's cached pages.
        return Response.json({ ready: !isStopping() }, { status: isStopping() ? 503 : 200 });
      case `${PREFIX}metrics`:
        return measures(request);
      default:
        return jsonRefusal(404, `The endpoints of ${PREFIX} are health, ready and metrics.`);
    }
  };
}
