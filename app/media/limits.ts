import { availableParallelism } from "node:os";

export interface MediaLimits {
  /** Of a file to resize or to download. */
  sourceBytes: number;
  /** Of an image to resize, all its frames counted. */
  sourcePixels: number;
  /** A larger result is scaled down to this, with the same ratio. */
  outputPixels: number;
  resizeSeconds: number;
  resizesAtOnce: number;
  downloadSeconds: number;
  downloadsAtOnce: number;
  /** How many resizes, and how many downloads, may wait for their turn. */
  waiting: number;
  memoryBytes: number;
}

export const DEFAULT_LIMITS: MediaLimits = {
  sourceBytes: 50e6,
  sourcePixels: 120e6,
  outputPixels: 25e6,
  resizeSeconds: 20,
  // sharp runs on Node's pool of four threads. One stays free for reading files.
  resizesAtOnce: Math.min(availableParallelism(), 3),
  downloadSeconds: 10,
  downloadsAtOnce: 8,
  waiting: 256,
  memoryBytes: 32e6,
};
