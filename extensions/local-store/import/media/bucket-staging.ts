import { openAsBlob } from "node:fs";
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { MediaStore } from "devanture/media";
import pLimit from "p-limit";
import { convert, needsConverting } from "./convert";
import { copyEach } from "./staging";

const AT_ONCE = 8;

/**
 * A bucket can't move files. So `prepare` uploads the new ones, which nothing names until the
 * database commits, and only `publish` replaces those that shoppers can see.
 */
export class BucketStaging {
  readonly #store: MediaStore;
  readonly #sizes: Map<string, number>;
  readonly #replacements = new Map<string, Blob | Buffer>();
  #added = 0;

  /** @param sizes Of the files that the bucket has. */
  constructor(store: MediaStore, sizes: Map<string, number>) {
    this.#store = store;
    this.#sizes = sizes;
  }

  prepare(copies: Map<string, string>, onFile: (done: number) => void): Promise<void> {
    return copyEach(copies, AT_ONCE, onFile, async (name, source) => {
      const content = await this.#changeOf(name, source);
      if (!content) return;
      if (this.#sizes.has(name)) {
        this.#replacements.set(name, content);
      } else {
        await this.#store.put(name, content);
        this.#added++;
      }
    });
  }

  /** Undefined if the bucket already has what is to be stored. */
  async #changeOf(name: string, source: string): Promise<Blob | Buffer | undefined> {
    if (await needsConverting(source)) return convert(source, await this.#read(name));
    const content = await openAsBlob(source);
    if (this.#sizes.get(name) !== content.size) return content;
    return (await this.#read(name))?.equals(await readFile(source)) ? undefined : content;
  }

  async #read(name: string): Promise<Buffer | undefined> {
    const stored = this.#sizes.has(name) ? await this.#store.read(name) : undefined;
    return stored && buffer(stored);
  }

  /** Returns how many files are new or changed. */
  async publish(): Promise<number> {
    await pLimit(AT_ONCE).map(this.#replacements, ([name, content]) =>
      this.#store.put(name, content),
    );
    return this.#added + this.#replacements.size;
  }

  /** What was uploaded stays. It does no harm, and the next attempt need not send it again. */
  async discard(): Promise<void> {}
}
