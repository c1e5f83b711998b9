import { redirect } from "react-router";
import { applySlashRule } from "../seo/trailing-slash";
import type { Services } from "../server/services";
import type { Settings } from "../settings/settings";
import type { Matching } from "./dynamic-routes";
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

type SlashRule = Settings["trailingSlash"];

const isWhole = (to: string): boolean => /^https?:\/\//i.test(to);

/** The router adds the shop's base path. */
function locationOf(to: string, search: string, rule: SlashRule): string {
  const url = new URL(to, "http://shop");
  const query = new URLSearchParams(search);
  if (query.has("_routes")) {
    query.delete("_routes");
    url.search ||= query.toString();
  } else {
    url.search ||= search;
  }
  if (isWhole(to)) return url.href;
  return applySlashRule(url.pathname.replace(/^\/+/, "/"), rule) + url.search + url.hash;
}

/** The spelling of `path` that a redirect leads to, if the trailing-slash rule would undo it. */
function respellingOf({ match }: Matching, path: string, rule: SlashRule): string | undefined {
  if (!match?.redirectTo || isWhole(match.redirectTo)) return undefined;
  const to = decode(new URL(match.redirectTo, "http://shop").pathname);
  return to && applySlashRule(to, rule) === applySlashRule(path, rule) ? to : undefined;
}

async function matchAnySpelling(
  matchers: Services["DynamicRoutes"],
  path: string,
  rule: SlashRule,
): Promise<Matching> {
  let matching = await matchers.match(path);
  // Where the trailing-slash rule lets a slash through, matchers need not know of it.
  if (!matching.match && matching.failures.length === 0 && /.\/$/.test(path))
    matching = await matchers.match(path.slice(0, -1));

  // Sent there, the browser would come straight back. So that spelling's page is served here.
  const respelling = respellingOf(matching, path, rule);
  if (respelling === undefined) return matching;
  const followed = await matchers.match(respelling);
  return respellingOf(followed, path, rule) ? { failures: followed.failures } : followed;
}

/** Asks the URL matchers. It gives the route that serves the path, or the response to throw. */
export async function resolveUrl(
  { pathname, search }: Pick<URL, "pathname" | "search">,
  routes: RouteIndex,
  { DynamicRoutes, logger }: Pick<Services, "DynamicRoutes" | "logger">,
  rule: SlashRule,
): Promise<Target | Response | undefined> {
  const path = decode(pathname);
  if (path === undefined) return undefined;
  const { match, failures } = await matchAnySpelling(DynamicRoutes, path, rule);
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
    const status = match.redirectType === 302 ? 302 : 301;
    return redirect(locationOf(match.redirectTo, search, rule), status);
  }
  if (target || failures.length === 0) return target;
  // The page may well exist, and a 404 would drop it from search engines.
  const headers = { "Retry-After": RETRY_AFTER_SECONDS };
  return new Response("Service unavailable", { status: 503, headers });
}
