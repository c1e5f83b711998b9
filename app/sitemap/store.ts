import { randomUUID } from "node:crypto";
import { access, readFile, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import type { Shop } from "../shops/shop";
import type { Page } from "./page";
import { filePath, writeFiles, type WrittenFile } from "./write-files";

/** Another process on the same data folder may be about to publish a file this young. */
const GRACE_MS = 30 * 60_000;

export interface SitemapFile extends WrittenFile {
  /** When its content last changed. */
  lastmod: string;
}

interface Manifest {
  url: string;
  files: SitemapFile[];
}

/** One shop's last good sitemap, on disk. A new one takes its place whole, or not at all. */
export class SitemapStore {
  readonly #folder: string;
  readonly #manifest: string;
  readonly #url: string;

  constructor(dataDir: string, { id, url }: Shop) {
    this.#folder = path.join(dataDir, "cache", "sitemaps", encodeURIComponent(id));
    this.#manifest = path.join(this.#folder, "files.json");
    this.#url = url;
  }

  pathOf({ hash }: WrittenFile): string {
    return filePath(this.#folder, hash);
  }

  /** Undefined if there is none, if a part is missing, or if the shop has moved since. */
  async read(): Promise<SitemapFile[] | undefined> {
    try {
      const { url, files }: Manifest = JSON.parse(await readFile(this.#manifest, "utf8"));
      await Promise.all(files.map((file) => access(this.pathOf(file))));
      return url === this.#url ? files : undefined;
    } catch {
      return undefined;
    }
  }

  async write(pages: AsyncIterable<Page[]>): Promise<SitemapFile[]> {
    const former = (await this.read()) ?? [];
    let files: SitemapFile[] = [];
    try {
      const written = await writeFiles(pages, this.#folder);
      const lastmod = new Date().toISOString();
      files = written.map((file, at) =>
        former[at]?.hash === file.hash ? former[at] : { ...file, lastmod },
      );
      const draft = path.join(this.#folder, `${randomUUID()}.tmp`);
      await writeFile(draft, JSON.stringify({ url: this.#url, files } satisfies Manifest));
      await rename(draft, this.#manifest);
      return files;
    } finally {
      // What can't be removed now is tried again the next time.
      await this.#removeAllBut([...former, ...files]).catch(() => {});
    }
  }

  async #removeAllBut(files: SitemapFile[]): Promise<void> {
    const kept = new Set([this.#manifest, ...files.map((file) => this.pathOf(file))]);
    for (const name of await readdir(this.#folder)) {
      const file = path.join(this.#folder, name);
      if (!kept.has(file) && (await stat(file)).mtimeMs < Date.now() - GRACE_MS) await rm(file);
    }
  }
}
