import { PassThrough } from "node:stream";
import { createReadableStreamFromReadable } from "@react-router/node";
import { exportProducts } from "../export/export-products";
import type { Store } from "../store";

/** What `devanture export` writes, made only as fast as it is read. */
export function streamExport(store: Store, currency: string): ReadableStream<Uint8Array> {
  const output = new PassThrough();
  // A failure destroys the stream, which is how its reader learns of it.
  exportProducts(store, output, { currency }).catch(() => {});
  return createReadableStreamFromReadable(output);
}
