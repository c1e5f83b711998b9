import type { IncomingMessage, ServerResponse } from "node:http";
import type { Transform } from "node:stream";
import { pipeline } from "node:stream/promises";
import { constants, createBrotliCompress, createGzip } from "node:zlib";
import Negotiator from "negotiator";

const COMPRESSIBLE = /^text\/(?!event-stream)|[/+](json|xml|javascript)\b/;

// Each chunk is flushed, so that a streamed page shows as it comes.
const COMPRESSORS: Record<string, (() => Transform) | undefined> = {
  br: () =>
    createBrotliCompress({
      flush: constants.BROTLI_OPERATION_FLUSH,
      params: { [constants.BROTLI_PARAM_QUALITY]: 4, [constants.BROTLI_PARAM_LGWIN]: 18 },
    }),
  gzip: () => createGzip({ flush: constants.Z_SYNC_FLUSH }),
};

function compress(req: IncomingMessage, res: ServerResponse): Transform | undefined {
  const type = String(res.getHeader("content-type"));
  if (!COMPRESSIBLE.test(type) || res.hasHeader("content-encoding")) return undefined;
  res.appendHeader("vary", "Accept-Encoding");
  const accepted = new Negotiator(req).encodings(["br", "gzip"]);
  const encoding = accepted.includes("br") ? "br" : accepted[0];
  if (!encoding) return undefined;
  res.setHeader("content-encoding", encoding).removeHeader("content-length");
  return COMPRESSORS[encoding]?.();
}

export async function sendResponse(
  req: IncomingMessage,
  res: ServerResponse,
  response: Response,
  moreHeaders?: Headers,
): Promise<void> {
  res.statusCode = response.status;
  for (const [name, value] of response.headers) res.appendHeader(name, value);
  for (const [name, value] of moreHeaders ?? []) {
    if (name === "vary" || name === "set-cookie") res.appendHeader(name, value);
    else res.setHeader(name, value);
  }
  if (!response.body || req.method === "HEAD") {
    res.end();
    return response.body?.cancel();
  }
  const compressor = compress(req, res);
  try {
    await (compressor ? pipeline(response.body, compressor, res) : pipeline(response.body, res));
  } catch (error) {
    const clientLeft = Reflect.get(Object(error), "code") === "ERR_STREAM_PREMATURE_CLOSE";
    if (!clientLeft) throw error;
  }
}

export function sendText(res: ServerResponse, status: number, text: string): void {
  res.writeHead(status, {
    "content-type": "text/plain; charset=utf-8",
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  });
  res.end(`${text}\n`);
}
