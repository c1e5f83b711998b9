import { openMediaStore, type MediaSettings } from "devanture/media";
import { BucketStaging } from "./bucket-staging";
import { fileIn, realFolderOf } from "./plan";
import { MediaStaging } from "./staging";

export interface Destination {
  /** Whether the shop had this file before the import. */
  has(path: string): boolean;
  staging: MediaStaging | BucketStaging;
}

export async function openDestination(settings: MediaSettings): Promise<Destination> {
  if (!settings.mediaBucket) {
    const root = realFolderOf(settings.mediaDir);
    const has = (path: string): boolean => !!root && !!fileIn(root, path);
    return { has, staging: new MediaStaging(settings.mediaDir) };
  }
  // One request lists a thousand files, where asking for each would take a thousand.
  const store = openMediaStore(settings);
  const sizes = new Map<string, number>();
  for await (const { path, size } of store.list()) sizes.set(path, size);
  return { has: (path) => sizes.has(path), staging: new BucketStaging(store, sizes) };
}
