import type { MediaSettings } from "devanture/media";
import type { Store } from "../store";
import { attemptImport, type AttemptOptions, type Source } from "./attempt";
import { priceFormatOf } from "./cells/price";
import { openDestination } from "./media/destination";
import { MediaPlan } from "./media/plan";
import { recognise, type RecognitionOptions } from "./recognise";
import type { ImportReport } from "./report/import-report";

export interface ImportOptions extends RecognitionOptions, AttemptOptions {
  /** Where the shop keeps its media. */
  settings: MediaSettings;
  /** The ISO 4217 code of the catalogue's prices. */
  currency: string;
  /** The folder from which photos, and the files that content names, are copied. */
  media?: string;
}

/** Up to this size, a dry run holds the database for less time than a shopper would notice. */
const SMALL_BYTES = 50_000;

/**
 * Imports files as one change. Bad rows come back in the report, and a file that can't be read at
 * all throws a `UserError`. Either way, the store and its media stay as they were.
 */
export async function importFiles(
  store: Store,
  files: string[],
  options: ImportOptions,
): Promise<ImportReport> {
  const { dryRun = false, replace = false, onProgress = () => {} } = options;
  const { has, staging } = await openDestination(options.settings);
  const media = new MediaPlan(has, options.media);
  const format = priceFormatOf(options.currency);
  const sources: Source[] = [];
  for (const file of new Set(files)) sources.push(await recognise(file, format, options));

  const attempt = (apply: Store["write"], keep: () => Promise<boolean>): Promise<ImportReport> =>
    attemptImport({ files, sources, format, media, apply, keep }, options);
  const rehearse = (): Promise<ImportReport> => attempt(store.rehearse, async () => false);
  if (dryRun) {
    const bytes = sources.reduce((sum, { text }) => sum + text.bytes, 0);
    return replace || bytes > SMALL_BYTES ? rehearse() : attempt(store.write, async () => false);
  }

  let staged: Promise<void> | undefined;
  const stageMedia = (): Promise<void> =>
    (staged ??= staging.prepare(media.copies, (done) => {
      onProgress({ step: "copying", done, share: done / media.copies.size });
    }));
  try {
    // Media can take minutes to copy, for which the orders of an open shop must not wait.
    if (options.media !== undefined && !(await store.isEmpty())) {
      const rehearsal = await rehearse();
      if (rehearsal.errors.length > 0) return rehearsal;
      await stageMedia();
    }
    const report = await attempt(store.write, async () => {
      await stageMedia();
      onProgress({ step: "saving" });
      return true;
    });
    if (report.committed) report.media.copied = await staging.publish();
    return report;
  } finally {
    await staging.discard();
  }
}
