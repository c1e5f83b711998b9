import { createReadStream, statSync, type Stats } from "node:fs";
import { readFile, realpath } from "node:fs/promises";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { HEAD_BYTES } from "./content-type";
import { notFound, tooHeavy } from "./media-error";
import type { Original } from "./original";
import { ignoreAbsence } from "./store/folder-store.server";

/** `name` comes from `parseMediaPath`. This costs one `stat`, all that a cached image needs. */
export async function findLocalOriginal(
  root: string,
  name: string,
  maxBytes: number,
): Promise<Original | undefined> {
  const file = root + path.sep + name;
  const stats = statOf(file);
  if (!stats?.isFile()) return undefined;

  async function resolveLinks(): Promise<string> {
    const target = await realpath(file).catch(ignoreAbsence);
    if (!target?.startsWith(path.join(await realpath(root), path.sep))) throw notFound();
    return target;
  }

  return {
    // Copies can keep the modification time, but never the change time.
    version: `${name}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`,
    async read() {
      const target = await resolveLinks();
      if (stats.size > maxBytes) throw tooHeavy(maxBytes);
      return readFile(target);
    },
    async open() {
      const target = await resolveLinks();
      return {
        size: stats.size,
        head: await buffer(createReadStream(target, { end: HEAD_BYTES - 1 })),
        slice: (start, end) => createReadStream(target, { start, end }),
      };
    },
  };
}

/** The system has this in memory, and a trip to the thread pool would queue behind the resizes. */
function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    return ignoreAbsence(error);
  }
}
