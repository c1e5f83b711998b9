import type { Reply } from "../server/send-response";
import type { CacheControl, Lifetime } from "./cache-control";

/** For how long other visitors may be given this reply, if at all. */
export function sharedLifetime(
  { status, headers }: Reply,
  control: CacheControl,
): Required<Lifetime> | undefined {
  const isPersonal =
    headers.has("set-cookie") ||
    /private|no-store/i.test(headers.get("cache-control") ?? "") ||
    (headers.get("vary") ?? "").replace(/accept-encoding|[\s,]/gi, "") !== "";
  return status === 200 && !isPersonal && !headers.has("content-encoding")
    ? control.lifetime
    : undefined;
}

/** Browsers always ask again, and get a 304, so that a change shows at once. */
export function cacheControlHeader(forProxies: Required<Lifetime> | undefined): string {
  return forProxies
    ? `public, max-age=0, s-maxage=${Math.floor(forProxies.sMaxAge)}`
    : "private, no-cache";
}
