import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import Negotiator from "negotiator";
import type { SitemapFile } from "./store";

export const XML = "application/xml; charset=utf-8";

interface Version {
  type: string;
  hash: string;
  lastmod?: string;
}

function isUnchanged({ headers }: Request, { hash, lastmod }: Version): boolean {
  const tags = headers.get("if-none-match");
  if (tags !== null) return tags === "*" || tags.includes(`"${hash}"`);
  const since = Date.parse(headers.get("if-modified-since") ?? "");
  return !!lastmod && Math.floor(Date.parse(lastmod) / 1000) * 1000 <= since;
}

/** @param body Not called for a crawler that has this version already. */
function versioned(
  request: Request,
  version: Version,
  body: (headers: Headers) => BodyInit | null,
): Response {
  // Weak, since it is the same in every encoding.
  const headers = new Headers({ etag: `W/"${version.hash}"`, "cache-control": "public, no-cache" });
  if (version.lastmod) headers.set("last-modified", new Date(version.lastmod).toUTCString());
  if (isUnchanged(request, version)) return new Response(null, { status: 304, headers });
  headers.set("content-type", version.type);
  return new Response(body(headers), { headers });
}

export function textResponse(request: Request, text: string, type: string): Response {
  const hash = createHash("sha1").update(text).digest("hex");
  return versioned(request, { type, hash }, () => text);
}

function webStreamOf(stream: Readable): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void stream.destroy(),
  });
}

/** Sends the gzipped file as it is, to all who take that. */
export function fileResponse(request: Request, file: SitemapFile, path: string): Response {
  return versioned(request, { ...file, type: XML }, (headers) => {
    const accepted = { "accept-encoding": request.headers.get("accept-encoding") ?? "" };
    const stored = createReadStream(path);
    if (!new Negotiator({ headers: accepted }).encoding(["gzip"])) {
      // A failure reaches the reader, through the stream that it destroys.
      return webStreamOf(pipeline(stored, createGunzip(), () => {}));
    }
    headers.set("content-encoding", "gzip");
    headers.set("vary", "Accept-Encoding");
    return webStreamOf(stored);
  });
}
