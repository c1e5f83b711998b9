import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createReadableStreamFromReadable } from "@react-router/node";
import { contentTypeOf } from "./content-type";
import type { MediaError } from "./media-error";
import type { Content } from "./original";

/** Plainer than `Response`, whose streams would cost more than the rest of a cached image. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body?: Buffer | Readable;
}

/** An SVG that is opened as a page runs no script, loads nothing, and is not on our origin. */
const SANDBOX = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

export function isFresh(request: IncomingHttpHeaders, etag: string): boolean {
  const known = request["if-none-match"]?.split(",");
  return known?.some((each) => each.trim().replace(/^W\//, "") === etag) ?? false;
}

/** Adds to `headers`. It answers a single range, without which Safari plays no video. */
export function contentReply(
  content: Content,
  name: string,
  request: IncomingHttpHeaders,
  headers: Reply["headers"],
): Reply {
  const { size } = content;
  const type = contentTypeOf(content.head, name);
  headers["Content-Type"] = type;
  headers["X-Content-Type-Options"] = "nosniff";
  headers["Accept-Ranges"] = "bytes";
  // Browsers isolate PDFs themselves, and some refuse to show a sandboxed one.
  if (!/^(application\/pdf|video\/|audio\/)/.test(type)) {
    headers["Content-Security-Policy"] = SANDBOX;
  }

  const unchanged = (request["if-range"] ?? headers.ETag) === headers.ETag;
  const range = unchanged ? parseRange(request.range, size) : undefined;
  const { start, end } = range ?? { start: 0, end: size - 1 };
  if (range && start > end) return { status: 416, headers: { "Content-Range": `bytes */${size}` } };
  if (range) headers["Content-Range"] = `bytes ${start}-${end}/${size}`;
  headers["Content-Length"] = String(end - start + 1);
  return { status: range ? 206 : 200, headers, body: size ? content.slice(start, end) : undefined };
}

function parseRange(
  header: string | undefined,
  size: number,
): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? "") ?? [];
  if (first) return { start: Number(first), end: Math.min(last ? Number(last) : size, size - 1) };
  return last ? { start: Math.max(0, size - Number(last)), end: size - 1 } : undefined;
}

export function errorReply({ status, message }: MediaError): Reply {
  const headers: Reply["headers"] = {
    "Content-Type": "text/plain; charset=utf-8",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
  };
  if (status === 405) headers.Allow = "GET, HEAD";
  if (status === 503) headers["Retry-After"] = "2";
  return { status, headers, body: Buffer.from(`${message}\n`) };
}

export async function send({ status, headers, body }: Reply, res: ServerResponse): Promise<void> {
  res.writeHead(status, headers);
  if (!(body instanceof Readable)) {
    res.end(body);
  } else if (res.req.method === "HEAD") {
    body.destroy();
    res.end();
  } else {
    // This fails whenever a client leaves early. Both ends are closed by then.
    await pipeline(body, res).catch(() => undefined);
  }
}

export function toResponse({ status, headers, body }: Reply): Response {
  const init = { status, headers };
  if (body instanceof Readable) return new Response(createReadableStreamFromReadable(body), init);
  return new Response(body && new Uint8Array(body), init);
}
