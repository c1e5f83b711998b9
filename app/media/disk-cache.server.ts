import { hash, randomUUID } from "node:crypto";
import { mkdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { LRUCache } from "lru-cache";
import pLimit from "p-limit";
import { glob } from "tinyglobby";

/** Keys are relative paths, `<folder>/<digest>`. No failure of the disk fails a `get` or a `set`. */
export interface DiskCache {
  get(key: string): Promise<Buffer | undefined>;
  set(key: string, bytes: Buffer): Promise<void>;
  /** Removes one folder, or everything. */
  clear(folder?: string): Promise<void>;
  /** Resolves once no eviction is running. */
  settled(): Promise<void>;
}

interface DiskCacheOptions {
  dir: string;
  maxBytes: number;
  /** The latest entries are also held in memory, up to this. */
  memoryBytes: number;
  onError(error: unknown): void;
}

const CHECKSUM_BYTES = 32;
const BLOCK_BYTES = 4096;

const checksum = (bytes: Buffer): Buffer => hash("sha256", bytes, "buffer");
const spaceFor = (bytes: number): number => Math.ceil(bytes / BLOCK_BYTES) * BLOCK_BYTES;

/** Hexadecimal, as some file systems ignore case. */
export function digest(content: string | Buffer): string {
  return hash("sha256", content).slice(0, 32);
}

/**
 * The folder is the only index, so that several processes can share it. Each time that a tenth of
 * the bound has been written, the least recently read files go, until a tenth is free.
 */
export function createDiskCache(options: DiskCacheOptions): DiskCache {
  const { dir, maxBytes, memoryBytes, onError } = options;
  const memory = new LRUCache<string, Buffer>({
    maxSize: memoryBytes,
    maxEntrySize: Math.ceil(memoryBytes / 8),
    sizeCalculation: (bytes) => bytes.length + 512,
  });
  const headroom = maxBytes / 10;
  // What earlier runs left is unknown, so the first write looks.
  let written = headroom;
  let eviction: Promise<void> | undefined;

  function evictIfDue(): void {
    if (eviction || written < headroom) return;
    written = 0;
    eviction = shrink(dir, maxBytes - headroom)
      .catch(onError)
      .finally(() => {
        eviction = undefined;
        evictIfDue();
      });
  }

  return {
    async get(key) {
      const held = memory.get(key);
      if (held) return held;
      const stored = await readFile(path.join(dir, key)).catch(() => undefined);
      if (!stored) return undefined;
      // A crash or a full disk can leave a file empty or cut short, even after a rename.
      const bytes = stored.subarray(0, -CHECKSUM_BYTES);
      if (!checksum(bytes).equals(stored.subarray(-CHECKSUM_BYTES))) return undefined;
      memory.set(key, bytes);
      return bytes;
    },

    async set(key, bytes) {
      memory.set(key, bytes);
      await writeAtomically(path.join(dir, key), [bytes, checksum(bytes)]).catch(onError);
      written += spaceFor(bytes.length + CHECKSUM_BYTES);
      evictIfDue();
    },

    async clear(folder = "") {
      memory.clear();
      await rm(path.join(dir, folder), { recursive: true, force: true, maxRetries: 3 });
    },

    async settled() {
      while (eviction) await eviction;
    },
  };
}

async function writeAtomically(file: string, parts: Buffer[]): Promise<void> {
  await mkdir(path.dirname(file), { recursive: true });
  const draft = `${file}.${randomUUID()}.tmp`;
  try {
    await writeFile(draft, parts);
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

async function shrink(dir: string, maxBytes: number): Promise<void> {
  const names = await glob("*/*", { cwd: dir, followSymbolicLinks: false });
  const files: { name: string; space: number; usedAt: number }[] = [];
  await pLimit(4).map(names, async (name) => {
    // Another process may have removed it meanwhile.
    const stats = await stat(path.join(dir, name)).catch(() => undefined);
    if (!stats) return;
    const usedAt = Math.max(stats.atimeMs, stats.mtimeMs);
    files.push({ name, space: spaceFor(stats.size), usedAt });
  });

  let kept = 0;
  for (const { name, space } of files.sort((a, b) => b.usedAt - a.usedAt)) {
    kept += space;
    if (kept > maxBytes) await rm(path.join(dir, name), { force: true });
  }
}
