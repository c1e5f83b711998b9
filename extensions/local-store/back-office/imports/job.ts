import { z } from "zod";
import { MERGE_MODES } from "../../import/products/merge-mode";
import type { ImportDigest } from "../../import/report/digest";
import type { Progress } from "../../import/report/progress";

export const uploadOptions = z.object({
  /** Shown, and never part of a path. */
  name: z.string().min(1).max(255),
  replace: z.stringbool().default(false),
  merge: z.enum(MERGE_MODES).optional(),
  decimal: z.enum(["point", "comma"]).optional(),
  dateOrder: z.enum(["dmy", "mdy"]).optional(),
  encoding: z
    .string()
    .regex(/^\w[\w-]{0,30}$/)
    .optional(),
});

export type UploadOptions = z.infer<typeof uploadOptions>;

export type ImportPhase =
  | "uploading"
  | "checking"
  /** The dry run found no error, and the file waits for the merchant's word. */
  | "checked"
  | "importing"
  | "done"
  | "failed";

export interface ImportJob extends UploadOptions {
  id: string;
  phase: ImportPhase;
  /** When the server that holds the file last gave a sign of life, in milliseconds since 1970. */
  heardAt: number;
  stopAsked?: boolean;
  progress?: Progress;
  digest?: ImportDigest;
  /** Why it failed, unless the digest's errors say so. */
  failure?: string;
}

export function isOver({ phase }: ImportJob): boolean {
  return phase === "done" || phase === "failed";
}

export function isAtWork(job: ImportJob): boolean {
  return !isOver(job) && job.phase !== "checked";
}

/** What to say of a job that ended with no report. */
export function interruption(cause: string, mayHaveSaved: boolean): string {
  return mayHaveSaved
    ? `${cause} The file went in whole or not at all: look at one of its products, or import it again.`
    : `${cause} Nothing was changed.`;
}
