import type { GlobalServices } from "devanture/core";
import { interruption, isAtWork, isOver, type ImportJob } from "./job";

const KEY = "local-store:import";
const KEPT_MS = 24 * 3600 * 1000;

/** A server that says nothing for this long has stopped, and its file is out of reach. */
export const SILENCE_MS = 30_000;

function jobOf(stored: string | null): ImportJob | undefined {
  const job: ImportJob | undefined = stored === null ? undefined : JSON.parse(stored);
  if (!job || isOver(job) || Date.now() - job.heardAt < SILENCE_MS) return job;
  const cause = "The server stopped before this import ended.";
  const failure = interruption(cause, job.phase === "importing");
  return { ...job, phase: "failed", digest: undefined, failure };
}

/** The shop's one import, where every instance of the server sees it and may steer it. */
export class JobBoard {
  readonly #storage: GlobalServices["Storage"];

  constructor(storage: GlobalServices["Storage"]) {
    this.#storage = storage;
  }

  async read(): Promise<ImportJob | undefined> {
    return jobOf(await this.#storage.get(KEY));
  }

  /** Takes the place of the last job, unless that is still at work. */
  async claim(job: ImportJob): Promise<boolean> {
    const claimed = await this.#change((last) => (last && isAtWork(last) ? undefined : job));
    return claimed !== undefined;
  }

  /** Undefined when the job is over, or another has taken its place. */
  update(
    id: string,
    changesOf: (job: ImportJob) => Partial<ImportJob>,
  ): Promise<ImportJob | undefined> {
    return this.#change((job) =>
      job?.id === id && !isOver(job) ? { ...job, ...changesOf(job) } : undefined,
    );
  }

  async #change(
    nextOf: (job: ImportJob | undefined) => ImportJob | undefined,
  ): Promise<ImportJob | undefined> {
    for (;;) {
      const stored = await this.#storage.get(KEY);
      const next = nextOf(jobOf(stored));
      if (!next) return undefined;
      const entry = { key: KEY, value: JSON.stringify(next), expiresAt: Date.now() + KEPT_MS };
      if (entry.value === stored || (await this.#storage.swap(entry, stored))) return next;
    }
  }
}
