import { UserError, type Settings } from "devanture/core";
import { usesOfMedia, type Database } from "devanture/local-store/back-office";
import { openMediaStore, type MediaFile, type MediaStore } from "devanture/media";
import { matcherOf } from "../search.server";
import { isImage, PAGE_SIZE, UPLOADS, type FileListing } from "./files";

const SLOW_MS = 300;
const REMEMBERED_MS = 60_000;

/** A large catalogue's photos take seconds to list, so such a list is kept for a while. */
let remembered: { others: MediaFile[]; until: number } | undefined;

async function collect(files: AsyncIterable<MediaFile>): Promise<MediaFile[]> {
  const all: MediaFile[] = [];
  for await (const file of files) all.push(file);
  return all;
}

async function everyFile(media: MediaStore): Promise<MediaFile[]> {
  const start = Date.now();
  if (remembered && remembered.until > start) {
    return remembered.others.concat(await collect(media.list(UPLOADS)));
  }
  const all = await collect(media.list());
  const others = all.filter(({ path }) => !path.startsWith(`${UPLOADS}/`));
  const isSlow = Date.now() - start > SLOW_MS;
  remembered = isSlow ? { others, until: Date.now() + REMEMBERED_MS } : undefined;
  return all;
}

/** The newest first. A file's path must hold every word of the search. */
export async function listFiles(
  settings: Settings,
  { search, page: wanted, onlyImages }: { search: string; page: number; onlyImages: boolean },
): Promise<FileListing> {
  const matches = matcherOf(search);
  const found = (await everyFile(openMediaStore(settings)))
    .filter(({ path }) => !onlyImages || isImage(path))
    .filter(({ path }) => matches(path))
    .sort((a, b) => b.modifiedAt.getTime() - a.modifiedAt.getTime() || (a.path < b.path ? -1 : 1));
  const page = Math.max(1, Math.min(wanted, Math.ceil(found.length / PAGE_SIZE)));
  const files = found
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
    .map(({ path, size, modifiedAt }) => ({ path, size, modifiedAt: modifiedAt.toISOString() }));
  return { files, total: found.length, page };
}

export async function deleteFile(settings: Settings, db: Database, path: string): Promise<void> {
  const media = openMediaStore(settings);
  if (!(await media.find(path))) throw new UserError("This file no longer exists.");
  const uses = await usesOfMedia(db, path);
  if (uses.length > 0) {
    const users = new Intl.ListFormat("en-GB").format(uses);
    throw new UserError(`This file is used by ${users}. Remove it there first.`);
  }
  await media.delete(path);
  remembered = undefined;
}
