import type { IncomingMessage } from "node:http";
import type { Transform } from "node:stream";
import { promisify } from "node:util";
import * as zlib from "node:zlib";
import { LRUCache } from "lru-cache";
import Negotiator from "negotiator";

export type Encoding = "br" | "gzip" | "identity";

const { BROTLI_OPERATION_FLUSH, BROTLI_PARAM_LGWIN, BROTLI_PARAM_QUALITY, Z_SYNC_FLUSH } =
  zlib.constants;

const brotliAt = (quality: number): zlib.BrotliOptions => ({
  params: { [BROTLI_PARAM_QUALITY]: quality, [BROTLI_PARAM_LGWIN]: 18 },
});

// Browsers send only a few different headers.
const encodings = new LRUCache<string, Encoding>({
  max: 100,
  memoMethod(header) {
    const accepted = new Negotiator({ headers: { "accept-encoding": header } }).encodings([
      "br",
      "gzip",
    ]);
    return accepted.includes("br") ? "br" : accepted.includes("gzip") ? "gzip" : "identity";
  },
});

export function encodingOf({ headers }: IncomingMessage): Encoding {
  const header = String(headers["accept-encoding"] ?? "");
  return encodings.get(header) ?? encodings.memo(header);
}

export const isCompressible = (type: string): boolean =>
  /^text\/(?!event-stream)|[/+](json|xml|javascript)\b/.test(type);

/** For a body that is sent once: quick, and each chunk is flushed so that a page shows as it comes. */
export function createCompressor(encoding: "br" | "gzip"): Transform {
  return encoding === "br"
    ? zlib.createBrotliCompress({ ...brotliAt(4), flush: BROTLI_OPERATION_FLUSH })
    : zlib.createGzip({ flush: Z_SYNC_FLUSH });
}

const brotli = promisify(zlib.brotliCompress);
const gzip = promisify(zlib.gzip);

/** A body that is stored is worth more effort than one that is sent once. */
export async function compressWhole(
  body: Buffer,
  encoding: Encoding,
  use: "once" | "stored",
): Promise<Buffer> {
  if (encoding === "identity") return body;
  const compressed = await (encoding === "br"
    ? brotli(body, brotliAt(use === "once" ? 3 : 6))
    : gzip(body));
  // The result is a view of a larger buffer, which a copy lets go of.
  return use === "once" ? compressed : Buffer.from(compressed);
}

export const decompressBrotli: (body: Buffer) => Promise<Buffer> = promisify(zlib.brotliDecompress);
