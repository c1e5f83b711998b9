import { createHash } from "node:crypto";
import { openAsBlob } from "node:fs";
import { appendFile, writeFile } from "node:fs/promises";
import type { MediaStore } from "devanture/media";

/** Restores one file after another, through a spool on the disk, as a file may be a long video. */
export class MediaLoader {
  /** The files that the store already had with another content. They are never overwritten. */
  readonly kept: string[] = [];
  readonly #store: MediaStore;
  readonly #spool: string;
  #path = "";

  constructor(store: MediaStore, spool: string) {
    this.#store = store;
    this.#spool = spool;
  }

  async begin(path: string): Promise<void> {
    this.#path = path;
    await writeFile(this.#spool, "");
  }

  async add(base64: string): Promise<void> {
    await appendFile(this.#spool, base64, "base64");
  }

  async end(sha256: string): Promise<void> {
    const existing = await this.#store.read(this.#path);
    if (!existing) return this.#store.put(this.#path, await openAsBlob(this.#spool));
    const hash = createHash("sha256");
    for await (const chunk of existing) hash.update(chunk);
    if (hash.digest("hex") !== sha256) this.kept.push(this.#path);
  }
}
