import type { Readable } from "node:stream";
import { UserError } from "../../extension/user-error";

export interface MediaFile {
  /** What follows `/media/`, decoded: `uploads/summer sale.jpg`. */
  path: string;
  size: number;
  modifiedAt: Date;
}

/** The files that `/media/…` serves, in a folder or a bucket that every instance shares. */
export interface MediaStore {
  /** Adds or replaces a file, which appears whole or not at all. A `Blob` is streamed. */
  put(path: string, content: Uint8Array | Blob): Promise<void>;
  /** Undefined if there is no such file. */
  find(path: string): Promise<MediaFile | undefined>;
  /** Undefined if there is no such file. `end` is included, as in HTTP. */
  read(path: string, range?: { start: number; end: number }): Promise<Readable | undefined>;
  /** Every file, or those under a folder at any depth, in no set order. */
  list(folder?: string): AsyncIterable<MediaFile>;
  /** Does nothing if there is no such file. */
  delete(path: string): Promise<void>;
}

/** Such a path cannot climb, or name a hidden file. */
export function isMediaPath(path: string): boolean {
  return !/(^|\/)([./]|$)|[\\\p{Cc}\p{Cs}]/u.test(path);
}

export function requireMediaPath(path: string): string {
  if (isMediaPath(path)) return path;
  throw new UserError(
    `${JSON.stringify(path)} is not a media path. Write it like uploads/a.jpg, with no ` +
      "backslash and no name that starts with a dot.",
  );
}
