import {
  createContext,
  createRequestHandler,
  type MiddlewareFunction,
  type RequestHandler,
  type RouterContextProvider,
  type ServerBuild,
} from "react-router";
import { isDataUrl, pagePathOf } from "./data-url";
import { resolveUrl } from "./resolve-url";
import type { RouteIndex } from "./route-index";
import { TARGET_HEADER, applyParams, encodeTarget, narrowTo, type Target } from "./target";

type Module = NonNullable<ServerBuild["routes"][string]>["module"];

/** The current request's target, when its URL is a friendly one. */
export const targetContext = createContext<Target | null>(null);

const refusalContext = createContext<Response>();

const setParams: MiddlewareFunction<Response> = ({ params, context }, next) => {
  const target = context.get(targetContext);
  if (target) applyParams(params, target);
  return next();
};

function refuse({ context }: { context: Readonly<RouterContextProvider> }): never {
  throw context.get(refusalContext);
}

function changeModule(build: ServerBuild, id: string, change: Partial<Module>): ServerBuild {
  const route = build.routes[id];
  if (!route) return build;
  const changed = { ...route, module: { ...route.module, ...change } };
  return { ...build, routes: { ...build.routes, [id]: changed } };
}

/** The page's path inside its shop, also when the request is for its data. */
function pagePath(pathname: string, basename: string): string {
  const page = pagePathOf(pathname);
  return (basename === "/" ? page : page.slice(basename.length)) || "/";
}

/** The router would put the shop's base path in front of a redirect's path. */
function withWholeLocation(response: Response, url: URL): Response {
  const location = response.headers.get("Location");
  if (!location) return response;
  const headers = new Headers(response.headers);
  headers.set("Location", new URL(location, url).href);
  return new Response(null, { status: response.status, headers });
}

export type PageHandler = (
  request: Request,
  context: RouterContextProvider,
  refusal?: Response,
) => Promise<Response>;

/**
 * React Router's handler, with friendly URLs. Each target gets a handler of its own, over a route
 * table narrowed to it, so its loader, layouts and boundaries run just as on its own URL.
 */
export function createPageHandler(
  build: ServerBuild,
  index: RouteIndex,
  mode: string,
): PageHandler {
  const routed = createRequestHandler(build, mode);
  // Thrown from the catch-all, a redirect gets the data format and a 503 the theme's layout.
  const refusing = createRequestHandler(
    changeModule(build, index.catchAllId, { loader: refuse, action: refuse }),
    mode,
  );
  const turningAway = createRequestHandler(
    changeModule(build, "root", { middleware: [refuse] }),
    mode,
  );
  const narrowed = new Map<string, RequestHandler>();

  function handlerOf(routeId: string): RequestHandler {
    let handler = narrowed.get(routeId);
    if (!handler) {
      const routes = narrowTo(build.routes, routeId);
      const middleware = [setParams, ...(routes.root?.module.middleware ?? [])];
      const variant = changeModule({ ...build, routes }, "root", { middleware });
      handler = createRequestHandler(variant, mode);
      narrowed.set(routeId, handler);
    }
    return handler;
  }

  return async (request, context, refusal) => {
    const url = new URL(request.url);
    if (refusal) {
      context.set(refusalContext, withWholeLocation(refusal, url));
      return turningAway(request, context);
    }
    const pathname = pagePath(url.pathname, build.basename ?? "/");
    if (!index.isUnrouted(pathname)) return routed(request, context);

    const { config, services, responseHeaders } = context.frontCommerce;
    const { trailingSlash } = config.settings;
    let outcome = await resolveUrl(
      { pathname, search: url.search },
      index,
      services,
      trailingSlash,
    );
    if (!outcome) {
      const reads = request.method === "GET" || request.method === "HEAD";
      if (reads || build.routes[index.catchAllId]?.module.action) return routed(request, context);
      outcome = new Response("Not found", { status: 404 });
    }
    if (outcome instanceof Response) {
      const retryAfter = outcome.headers.get("Retry-After");
      if (retryAfter) responseHeaders.set("Retry-After", retryAfter);
      context.set(refusalContext, outcome);
      return refusing(request, context);
    }
    context.set(targetContext, outcome);
    if (isDataUrl(url.pathname)) responseHeaders.set(TARGET_HEADER, encodeTarget(outcome));
    return handlerOf(outcome.routeId)(request, context);
  };
}
