import { createQueue, createSingleFlight } from "./concurrency";
import { digest, type DiskCache } from "./disk-cache.server";
import type { MediaLimits } from "./limits";
import { MediaError } from "./media-error";
import { contentOf, type Original } from "./original";

/** A file that lives elsewhere: at a remote origin, or behind an extension's callback. */
export interface Download {
  id: string;
  /** Seconds for which a copy is trusted. */
  maxAge: number;
  fetch(): Promise<Buffer>;
}

export interface Downloads {
  /** One download serves every variant. A failure is never kept. */
  cached(download: Download): Promise<Original>;
  uncached(download: Download): Promise<Original>;
}

/** No preset can have this name. */
const FOLDER = "@downloads";
const RETRY_SECONDS = 30;

export function createDownloads(
  cache: DiskCache,
  limits: MediaLimits,
  onOutage: (error: MediaError, id: string) => void,
): Downloads {
  const queue = createQueue(limits.downloadsAtOnce, limits.waiting);
  const fetchOnce = createSingleFlight<Buffer>();
  const checkOnce = createSingleFlight<string>();

  const fetchBytes = (download: Download): Promise<Buffer> =>
    fetchOnce(download.id, () => queue(() => download.fetch()));

  async function store(bytes: Buffer): Promise<string> {
    const version = digest(bytes);
    await cache.set(`${FOLDER}/${version}`, bytes);
    return version;
  }

  /** Versions are digests of the content, so that an unchanged file keeps its variants. */
  async function currentVersion(download: Download): Promise<string> {
    const key = `${FOLDER}/${digest(download.id)}.version`;
    const [known, checkedAt] = (await cache.get(key))?.toString().split(" ") ?? [];
    const trusted = download.maxAge * 1000;
    if (known && Date.now() - Number(checkedAt) < trusted) return known;

    try {
      const version = await store(await fetchBytes(download));
      await cache.set(key, Buffer.from(`${version} ${Date.now()}`));
      return version;
    } catch (error) {
      if (!known || !(error instanceof MediaError) || error.status < 500) throw error;
      onOutage(error, download.id);
      const nearlyExpired = Date.now() - Math.max(0, trusted - RETRY_SECONDS * 1000);
      await cache.set(key, Buffer.from(`${known} ${nearlyExpired}`));
      return known;
    }
  }

  return {
    async cached(download) {
      const version = await checkOnce(download.id, () => currentVersion(download));
      return originalOf(`${download.id}:${version}`, async () => {
        const kept = await cache.get(`${FOLDER}/${version}`);
        if (kept) return kept;
        const bytes = await fetchBytes(download);
        await store(bytes);
        return bytes;
      });
    },

    async uncached(download) {
      const bytes = await fetchBytes(download);
      return originalOf(digest(bytes), async () => bytes);
    },
  };
}

function originalOf(version: string, read: () => Promise<Buffer>): Original {
  return { version, read, open: async () => contentOf(await read()) };
}
