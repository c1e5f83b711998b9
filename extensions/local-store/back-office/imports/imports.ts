import { randomUUID } from "node:crypto";
import { UserError, type GlobalServices } from "devanture/core";
import { runImportProcess } from "./import-process";
import { interruption, isOver, type ImportJob, type UploadOptions } from "./job";
import { JobBoard } from "./job-board";
import { JobKeeper } from "./job-keeper";
import { Uploads } from "./uploads";

const PATIENCE_MINUTES = 60;

export interface ImportsOptions {
  dataDir: string;
  services: Pick<GlobalServices, "Storage" | "logger">;
  /** The script that is the `devanture` command: by default, the one that started this server. */
  bin?: string;
}

/** Imports from the admin: a file is uploaded, checked by a dry run, and imported once confirmed. */
export class Imports {
  readonly #board: JobBoard;
  readonly #uploads: Uploads;
  readonly #logger: GlobalServices["logger"];
  readonly #bin: string;

  constructor({ dataDir, services, bin = process.argv[1] ?? "" }: ImportsOptions) {
    this.#board = new JobBoard(services.Storage);
    this.#uploads = new Uploads(dataDir);
    this.#logger = services.logger;
    this.#bin = bin;
  }

  /** The import that is under way, or else the last one. It also clears what a crash left behind. */
  async current(): Promise<ImportJob | undefined> {
    await this.#uploads.sweep(async () => {
      const job = await this.#board.read();
      return job && !isOver(job) ? job.id : undefined;
    });
    return this.#board.read();
  }

  /** Resolves once the file is in, with its check begun. False while another import is at work. */
  async upload(options: UploadOptions, body: ReadableStream<Uint8Array>): Promise<boolean> {
    const job: ImportJob = {
      ...options,
      id: randomUUID(),
      phase: "uploading",
      heardAt: Date.now(),
    };
    if (!(await this.#board.claim(job))) return false;
    const keeper = new JobKeeper(this.#board, job, this.#logger);
    const received = this.#uploads
      .receive(job.id, body, keeper.signal)
      .then(() => keeper.post({ phase: "checking" }));
    const ended = received
      .then(() => this.#work(job, keeper))
      .catch((error: unknown) => this.#failure(error))
      .then((result) => this.#close(job, keeper, result));
    await received.catch(() => ended);
    return true;
  }

  async confirm(id: string): Promise<void> {
    await this.#board.update(id, ({ phase }) =>
      phase === "checked" ? { phase: "importing", digest: undefined } : {},
    );
  }

  async stop(id: string): Promise<void> {
    const failure = interruption("The file was discarded.", false);
    await this.#board.update(id, ({ phase }) => ({
      stopAsked: true,
      ...(phase === "checked" && { phase: "failed", digest: undefined, failure }),
    }));
  }

  async #work(job: ImportJob, keeper: JobKeeper): Promise<Partial<ImportJob>> {
    const run = (dryRun: boolean): ReturnType<typeof runImportProcess> =>
      runImportProcess({
        bin: this.#bin,
        file: this.#uploads.fileOf(job.id),
        job,
        dryRun,
        signal: keeper.signal,
        logger: this.#logger,
        onProgress: (progress) => (keeper.progress = progress),
      });

    const checked = await run(true);
    if (!checked.digest || checked.digest.errors) return checked;
    await keeper.post({ phase: "checked", digest: checked.digest });
    if (await keeper.confirmed(PATIENCE_MINUTES * 60_000)) return run(false);
    const cause = keeper.signal.aborted
      ? "The import was stopped."
      : `The file was dropped after waiting ${PATIENCE_MINUTES} minutes.`;
    return { failure: interruption(cause, false) };
  }

  #failure(error: unknown): Partial<ImportJob> {
    if (error instanceof UserError) return { failure: interruption(error.message, false) };
    this.#logger.error({ err: error }, "An import failed");
    return { failure: interruption("The import failed, and the server's log says why.", false) };
  }

  async #close(
    job: ImportJob,
    keeper: JobKeeper,
    { digest, failure }: Partial<ImportJob>,
  ): Promise<void> {
    try {
      await this.#uploads.remove(job.id);
      await keeper.post({ phase: digest && !digest.errors ? "done" : "failed", digest, failure });
    } catch (err) {
      this.#logger.error({ err }, "An import's result could not be stored");
    } finally {
      keeper.end();
    }
  }
}
