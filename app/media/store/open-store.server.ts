import type { Settings } from "../../settings/settings";
import { openFolderStore } from "./folder-store.server";
import type { MediaStore } from "./media-store";

export type MediaSettings = Pick<Settings, "mediaDir">;

/** Costs nothing, and needs no closing. */
export function openMediaStore({ mediaDir }: MediaSettings): MediaStore {
  return openFolderStore(mediaDir);
}
