import { openAsBlob } from "node:fs";
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { MediaStore } from "devanture/media";
import pLimit from "p-limit";
import { copyEach } from "./staging";

const AT_ONCE = 8;

/**
 * A bucket can't move files. So `prepare` uploads the new ones, which nothing names until the
 * database commits, and only `publish` replaces those that shoppers can see.
 */
export class BucketStaging {
  readonly #store: MediaStore;
  readonly #sizes: Map<string, number>;
  readonly #replacements = new Map<string, string>();
  #added = 0;

  /** @param sizes Of the files that the bucket has. */
  constructor(store: MediaStore, sizes: Map<string, number>) {
    this.#store = store;
    this.#sizes = sizes;
  }

  prepare(copies: Map<string, string>, onFile: (done: number) => void): Promise<void> {
    return copyEach(copies, AT_ONCE, onFile, async (name, source) => {
      const content = await openAsBlob(source);
      if (!this.#sizes.has(name)) {
        await this.#store.put(name, content);
        this.#added++;
      } else if (this.#sizes.get(name) !== content.size || !(await this.#holds(name, source))) {
        this.#replacements.set(name, source);
      }
    });
  }

  async #holds(name: string, source: string): Promise<boolean> {
    const stored = await this.#store.read(name);
    return !!stored && (await buffer(stored)).equals(await readFile(source));
  }

  /** Returns how many files are new or changed. */
  async publish(): Promise<number> {
    await pLimit(AT_ONCE).map(this.#replacements, async ([name, source]) =>
      this.#store.put(name, await openAsBlob(source)),
    );
    return this.#added + this.#replacements.size;
  }

  /** What was uploaded stays. It does no harm, and the next attempt need not send it again. */
  async discard(): Promise<void> {}
}
