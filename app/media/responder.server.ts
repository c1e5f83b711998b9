import type { IncomingHttpHeaders } from "node:http";
import type { Settings } from "../settings/settings";
import type { MediaConfig } from "./config.server";
import { digest } from "./disk-cache.server";
import { contentOf, type Original } from "./original";
import { contentReply, isFresh, type Reply } from "./reply.server";
import type { Resizer } from "./resizer.server";
import { parseVariant } from "./variant.server";

export interface MediaRequest {
  pathname: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  /** Seconds for which the client may keep the answer. */
  maxAge: number;
  findOriginal(mode: "cached" | "uncached"): Promise<Original>;
}

/** Answers for an image wherever its original lives, taking the cheapest steps first. */
export function createResponder(
  { url, ignoreCacheRegex }: Settings,
  config: MediaConfig,
  resizer: Resizer,
): (request: MediaRequest) => Promise<Reply> {
  return async ({ pathname, query, headers: given, maxAge, findOriginal }) => {
    if (ignoreCacheRegex?.test(url + pathname)) {
      const original = await findOriginal("uncached");
      const headers = { "Cache-Control": "no-store", ETag: `"${digest(original.version)}"` };
      return contentReply(await original.open(), pathname, given, headers);
    }

    const variant = parseVariant(query, given.accept, config);
    const original = await findOriginal("cached");
    const resized = variant && resizer.prepare(original, variant);
    const etag = `"${resized?.id ?? digest(original.version)}"`;
    const headers: Reply["headers"] = { "Cache-Control": `public, max-age=${maxAge}`, ETag: etag };
    if (variant && !query.get("extension")) headers.Vary = "Accept";

    if (isFresh(given, etag)) return { status: 304, headers };
    if (!resized) return contentReply(await original.open(), pathname, given, headers);

    const { bytes, fromCache } = await resized.get();
    headers["X-Cache"] = fromCache ? "HIT" : "MISS";
    return contentReply(contentOf(bytes), pathname, given, headers);
  };
}
