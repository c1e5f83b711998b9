import { setTimeout as sleep } from "node:timers/promises";
import type { GlobalServices } from "devanture/core";
import pLimit from "p-limit";
import type { Progress } from "../../import/report/progress";
import type { ImportJob } from "./job";
import { SILENCE_MS, type JobBoard } from "./job-board";

const TICK_MS = 400;
const HEARTBEAT_MS = SILENCE_MS / 6;

/**
 * Stays in touch with the board for the server that holds a job's file: it posts progress and signs
 * of life there, and picks up what the merchant asks through any instance.
 */
export class JobKeeper {
  progress: Progress | undefined;
  readonly #ended = new AbortController();
  /** So that a late answer never takes the place of a newer one. */
  readonly #inTurn = pLimit(1);
  readonly #board: JobBoard;
  #job: ImportJob;

  constructor(board: JobBoard, job: ImportJob, logger: GlobalServices["logger"]) {
    this.#board = board;
    this.#job = job;
    void this.#keep(logger);
  }

  /** Aborts when the job is stopped, discarded, replaced or over. */
  get signal(): AbortSignal {
    return this.#ended.signal;
  }

  async post(changes: Partial<ImportJob>): Promise<void> {
    this.progress = undefined;
    await this.#update(() => ({ ...changes, progress: undefined }));
  }

  /** Whether the merchant gave the word in time. */
  async confirmed(patienceMs: number): Promise<boolean> {
    const deadline = Date.now() + patienceMs;
    while (this.#job.phase === "checked" && !this.signal.aborted && Date.now() < deadline) {
      await sleep(TICK_MS / 4, undefined, { ref: false });
    }
    return this.#job.phase === "importing" && !this.signal.aborted;
  }

  end(): void {
    this.#ended.abort();
  }

  async #keep(logger: GlobalServices["logger"]): Promise<void> {
    for (;;) {
      await sleep(TICK_MS, undefined, { ref: false });
      if (this.signal.aborted) return;
      await this.#update(({ heardAt }) => ({
        progress: this.progress,
        heardAt: Date.now() - heardAt < HEARTBEAT_MS ? heardAt : Date.now(),
      })).catch((err: unknown) => {
        logger.warn({ err }, "An import's progress could not be stored");
        // By now the other instances have given the job up, and told the merchant so.
        if (Date.now() - this.#job.heardAt >= SILENCE_MS) this.end();
      });
    }
  }

  async #update(changesOf: (job: ImportJob) => Partial<ImportJob>): Promise<void> {
    const job = await this.#inTurn(() => this.#board.update(this.#job.id, changesOf));
    // Once it is saving, it is left to finish: a stop could no longer promise that nothing changed.
    if (!job || (job.stopAsked && this.progress?.step !== "saving")) this.end();
    this.#job = job ?? this.#job;
  }
}
