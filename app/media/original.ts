import type { Readable } from "node:stream";

/** A file as it was uploaded. Holding one costs nothing: its bytes are read on demand. */
export interface Original {
  /** Changes whenever the content does. */
  version: string;
  /** The whole file, to resize it. */
  read(): Promise<Buffer>;
  /** The file, to send it as it is. */
  open(): Promise<Content>;
}

/** `name` comes from `parseMediaPath`. Undefined if the shop has no such file. */
export type FindOriginal = (name: string) => Promise<Original | undefined>;

export interface Content {
  size: number;
  /** Enough of the beginning to tell the type. */
  head: Buffer;
  /** `end` is included, as in HTTP. */
  slice(start: number, end: number): Buffer | Readable;
}

export function contentOf(bytes: Buffer): Content {
  return { size: bytes.length, head: bytes, slice: (start, end) => bytes.subarray(start, end + 1) };
}
