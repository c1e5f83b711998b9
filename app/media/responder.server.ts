import type { IncomingHttpHeaders } from "node:http";
import { LRUCache } from "lru-cache";
import type { Settings } from "../settings/settings";
import type { MediaConfig } from "./config.server";
import { digest } from "./disk-cache.server";
import { contentOf, type Original } from "./original";
import { contentReply, isFresh, type Reply } from "./reply.server";
import type { Resizer } from "./resizer.server";
import { parseVariant, type Variant } from "./variant.server";

export interface MediaRequest {
  pathname: string;
  search: string;
  headers: IncomingHttpHeaders;
  /** Seconds for which the client may keep the answer. */
  maxAge: number;
  findOriginal(mode: "cached" | "uncached"): Promise<Original>;
}

interface Reading {
  variant: Variant | undefined;
  isNegotiated: boolean;
}

/** Answers for an image wherever its original lives, taking the cheapest steps first. */
export function createResponder(
  { url, ignoreCacheRegex }: Settings,
  config: MediaConfig,
  resizer: Resizer,
): (request: MediaRequest) => Promise<Reply> {
  // All of a shop's photos are asked for in the same few ways.
  const readings = new LRUCache<string, Reading>({ max: 500 });
  function read(search: string, accept: string | undefined): Reading {
    const key = `${search} ${accept}`;
    let reading = readings.get(key);
    if (!reading) {
      const query = new URLSearchParams(search);
      const variant = parseVariant(query, accept, config);
      reading = { variant, isNegotiated: !!variant && !query.get("extension") };
      readings.set(key, reading);
    }
    return reading;
  }

  return async ({ pathname, search, headers: given, maxAge, findOriginal }) => {
    if (ignoreCacheRegex?.test(url + pathname)) {
      const original = await findOriginal("uncached");
      const headers = { "Cache-Control": "no-store", ETag: `"${digest(original.version)}"` };
      return contentReply(await original.open(), pathname, given, headers);
    }

    const { variant, isNegotiated } = read(search, given.accept);
    const original = await findOriginal("cached");
    const resized = variant && resizer.prepare(original, variant);
    const etag = `"${resized?.id ?? digest(original.version)}"`;
    const headers: Reply["headers"] = { "Cache-Control": `public, max-age=${maxAge}`, ETag: etag };
    if (isNegotiated) headers.Vary = "Accept";

    if (isFresh(given, etag)) return { status: 304, headers };
    if (!resized) return contentReply(await original.open(), pathname, given, headers);

    const { bytes, fromCache } = await resized.get();
    headers["X-Cache"] = fromCache ? "HIT" : "MISS";
    return contentReply(contentOf(bytes), pathname, given, headers);
  };
}
