import { redirect } from "react-router";
import type { Services } from "../server/services";
import type { RouteIndex } from "./route-index";
import type { Target } from "./target";

const RETRY_AFTER_SECONDS = "30";

function decode(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/** The router adds the shop's base path. */
function locationOf(to: string, search: string): string {
  const url = new URL(to, "http://shop");
  const query = new URLSearchParams(search);
  if (query.has("_routes")) {
    query.delete("_routes");
    url.search ||= query.toString();
  } else {
    url.search ||= search;
  }
  const isWhole = /^https?:\/\//i.test(to);
  return isWhole ? url.href : url.pathname.replace(/^\/+/, "/") + url.search + url.hash;
}

/** Asks the URL matchers. It gives the route that serves the path, or the response to throw. */
export async function resolveUrl(
  { pathname, search }: Pick<URL, "pathname" | "search">,
  routes: RouteIndex,
  { DynamicRoutes, logger }: Pick<Services, "DynamicRoutes" | "logger">,
): Promise<Target | Response | undefined> {
  const path = decode(pathname);
  if (path === undefined) return undefined;
  let { match, failures } = await DynamicRoutes.match(path);
  // Where the trailing-slash rule lets a slash through, matchers need not know of it.
  if (!match && failures.length === 0 && /.\/$/.test(path)) {
    ({ match, failures } = await DynamicRoutes.match(path.slice(0, -1)));
  }
  const target = match && !match.redirectTo ? routes.targetOf(match) : undefined;
  if (match && !match.redirectTo && !target) {
    const error = new Error(
      `No route serves ${JSON.stringify(match)}. ` +
        "Give one the handle createHandle({ dynamicRoute: { type } }) for this type.",
    );
    failures.push({ matcher: match.matcher, error });
  }
  for (const { matcher, error } of failures) {
    logger.error({ matcher, path, err: error }, "URL matcher failed");
  }

  if (match?.redirectTo) {
    return redirect(locationOf(match.redirectTo, search), match.redirectType === 302 ? 302 : 301);
  }
  if (target || failures.length === 0) return target;
  // The page may well exist, and a 404 would drop it from search engines.
  const headers = { "Retry-After": RETRY_AFTER_SECONDS };
  return new Response("Service unavailable", { status: 503, headers });
}
