import type { Settings } from "../../settings/settings";
import { openBucketStore } from "./bucket-store.server";
import { openFolderStore } from "./folder-store.server";
import type { MediaStore } from "./media-store";

export type MediaSettings = Pick<Settings, "mediaDir"> & Partial<Pick<Settings, "mediaBucket">>;

/** Costs nothing, and needs no closing. */
export function openMediaStore({ mediaDir, mediaBucket }: MediaSettings): MediaStore {
  return mediaBucket ? openBucketStore(mediaBucket) : openFolderStore(mediaDir);
}
