import { createBucketOriginals } from "./bucket-originals.server";
import type { MediaLimits } from "./limits";
import { findLocalOriginal } from "./local-originals.server";
import type { FindOriginal } from "./original";
import { openBucketStore } from "./store/bucket-store.server";
import type { MediaSettings } from "./store/open-store.server";

/** Finds the shop's own files, in its folder or its bucket. */
export function ownOriginals(settings: MediaSettings, limits: MediaLimits): FindOriginal {
  const { mediaDir, mediaBucket } = settings;
  if (mediaBucket) return createBucketOriginals(openBucketStore(mediaBucket), limits);
  return (name) => findLocalOriginal(mediaDir, name, limits.sourceBytes);
}
