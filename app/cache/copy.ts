import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { REQUEST_ID_HEADER } from "../operations/request-id";
import { pinScripts } from "../security/pin-scripts";
import { compressWhole, decompressBrotli, encodingOf, type Encoding } from "../server/compression";
import type { Lifetime } from "./cache-control";
import type { Tags } from "./tags";

export type CacheState = "hit" | "stale";

/** A stored response. */
export interface Copy {
  shopId: string;
  tags: Tags;
  freshUntil: number;
  usableUntil: number;
  /** Parts of it came late, and need a script to take their place. Crawlers get no such copy. */
  wasStreamed: boolean;
  etag: string;
  /** Names and values in turn, which is the form that Node writes soonest. */
  headers: string[];
  /** Brotli from the start, and the others once a client has asked for them. */
  bodies: { br: Buffer } & Partial<Record<Encoding, Buffer>>;
}

interface CopySource extends Pick<Copy, "shopId" | "tags"> {
  lifetime: Required<Lifetime>;
  headers: Headers;
  body: Buffer;
}

/** What is true of one response alone, or is set anew for each. */
const NOT_KEPT = ["content-length", "x-cache", "etag", "vary", REQUEST_ID_HEADER];

export async function makeCopy(source: CopySource): Promise<Copy> {
  const { shopId, tags, lifetime } = source;
  const { headers, body } = pinScripts(source.headers, source.body);
  const freshUntil = Date.now() + lifetime.sMaxAge * 1000;
  const etag = `W/"${createHash("sha1").update(body).digest("base64url")}"`;
  const kept = [...headers].filter(([name]) => !NOT_KEPT.includes(name));
  return {
    shopId,
    tags,
    freshUntil,
    usableUntil: freshUntil + lifetime.staleWhileRevalidate * 1000,
    wasStreamed: body.includes("<!--$?-->"),
    etag,
    headers: [...kept.flat(), "etag", etag, "vary", "Accept-Encoding"],
    bodies: { br: await compressWhole(body, "br", "stored") },
  };
}

const OVERHEAD_BYTES = 1500;
const BYTES_PER_TAG = 64;

export function sizeOf({ bodies, tags }: Copy, key: string): number {
  const sizes = [
    ...Object.values(bodies).map((body) => body.length),
    ...[...tags.values()].map((ids) => ids.size * BYTES_PER_TAG),
  ];
  return sizes.reduce((sum, size) => sum + size, OVERHEAD_BYTES + key.length);
}

/** The same copy, with a body in one more encoding. */
export async function withEncoding(copy: Copy, encoding: Encoding): Promise<Copy> {
  const body = await compressWhole(await decompressBrotli(copy.bodies.br), encoding, "stored");
  return { ...copy, bodies: { ...copy.bodies, [encoding]: body } };
}

/** The copy must have a body in the request's encoding. */
export function sendCopy(
  req: IncomingMessage,
  res: ServerResponse,
  copy: Copy,
  state: CacheState,
): CacheState {
  const headers = copy.headers.concat("x-cache", state);
  if (req.headers["if-none-match"]?.includes(copy.etag.slice(2))) {
    res.writeHead(304, headers).end();
    return state;
  }
  const encoding = encodingOf(req);
  const body = copy.bodies[encoding];
  headers.push("content-length", String(body?.length));
  if (encoding !== "identity") headers.push("content-encoding", encoding);
  res.writeHead(200, headers).end(body);
  return state;
}
