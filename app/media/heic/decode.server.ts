import { once } from "node:events";
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";

const TIMEOUT_MS = 120_000;

/** Four bytes to a pixel, upright, in the photo's own colour space. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

/** It is text, since the built server has no file of it for a worker to load. */
const WORKER = `
  const { parentPort, workerData: { decoder, buffer, index } } = require("node:worker_threads");
  require(decoder).all({ buffer })
    .then((images) => images[index].decode())
    .then((pixels) => parentPort.postMessage(pixels, [pixels.data.buffer]));
`;

/** A project's built server may be out of reach of our dependencies, but the command never is. */
function findDecoder(): string {
  const files = [fileURLToPath(import.meta.url), ...process.argv.slice(1, 2)];
  const paths = files.map((file) => path.dirname(realpathSync(file)));
  return createRequire(import.meta.url).resolve("heic-decode", { paths });
}

/**
 * sharp's own build can't decode HEIC. This decoder takes seconds and never gives its memory back,
 * so each photo gets a thread that ends with it. Undefined if the photo can't be decoded.
 */
export async function decodeHeic(buffer: Buffer, index: number): Promise<Pixels | undefined> {
  const workerData = { decoder: findDecoder(), buffer, index };
  // The decoder prints its errors, which must stay out of the log.
  const worker = new Worker(WORKER, { eval: true, execArgv: [], workerData, stdout: true });
  try {
    const [pixels] = await once(worker, "message", { signal: AbortSignal.timeout(TIMEOUT_MS) });
    return pixels;
  } catch {
    return undefined;
  } finally {
    await worker.terminate();
  }
}
