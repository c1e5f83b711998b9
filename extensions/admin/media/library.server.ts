import { UserError, type Settings } from "devanture/core";
import {
  forgetUploadNames,
  pastUsesOfMedia,
  readUploadNames,
  usesOfMedia,
  type Database,
} from "devanture/local-store/back-office";
import { openMediaStore, type MediaFile, type MediaStore } from "devanture/media";
import { matcherOf } from "../search.server";
import { isImage, PAGE_SIZE, UPLOADS, type DeletionWarning, type FileListing } from "./files";
import { wordsOf } from "./store-upload.server";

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

/** A file's path, or a name that it was uploaded under, must hold every word of the search. */
function finderOf(search: string): (path: string, names?: string[]) => boolean {
  const matches = matcherOf(search);
  // Earlier versions kept no names. Their uploads are found by what the path kept of one.
  const start = `${UPLOADS}/${wordsOf(search)}-`;
  return (path, names) => matches(path) || (names ? names.some(matches) : path.startsWith(start));
}

/** The newest first. */
export async function listFiles(
  settings: Settings,
  db: Database,
  { search, page: wanted, onlyImages }: { search: string; page: number; onlyImages: boolean },
): Promise<FileListing> {
  const isFound = finderOf(search);
  const names = await readUploadNames(db);
  const found = (await everyFile(openMediaStore(settings)))
    .filter(({ path }) => !onlyImages || isImage(path))
    .filter(({ path }) => isFound(path, names.get(path)))
    .sort((a, b) => b.modifiedAt.getTime() - a.modifiedAt.getTime() || (a.path < b.path ? -1 : 1));
  const page = Math.max(1, Math.min(wanted, Math.ceil(found.length / PAGE_SIZE)));
  const files = found
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
    .map(({ path, size, modifiedAt }) => ({
      path,
      size,
      modifiedAt: modifiedAt.toISOString(),
      names: names.get(path) ?? [],
    }));
  return { files, total: found.length, page };
}

const listOf = (uses: string[]): string => new Intl.ListFormat("en-GB").format(uses);

/** A file that the shop shows is never deleted. One that only the past uses takes `isConfirmed`. */
export async function deleteFile(
  settings: Settings,
  db: Database,
  path: string,
  isConfirmed: boolean,
): Promise<DeletionWarning | null> {
  const media = openMediaStore(settings);
  if (!(await media.find(path))) throw new UserError("This file no longer exists.");
  const uses = await usesOfMedia(db, path);
  if (uses.length > 0) {
    throw new UserError(`This file is used by ${listOf(uses)}. Remove it there first.`);
  }
  const pastUses = isConfirmed ? [] : await pastUsesOfMedia(db, path);
  if (pastUses.length > 0) {
    return {
      warning: `This file is used by ${listOf(pastUses)}. If you delete it, it will be missing there for good.`,
    };
  }
  await forgetUploadNames(db, path);
  await media.delete(path);
  remembered = undefined;
  return null;
}
