import { count } from "./count";

export type Progress =
  /** `done` counts rows or files, and `share` runs from 0 to 1. */
  { step: "reading" | "copying"; done: number; share: number } | { step: "saving" };

export interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

const CLEAR_LINE = "\r\x1B[K";
const TERMINAL_EVERY_MS = 100;
const LOG_EVERY_MS = 2000;

function lineOf(progress: Progress): string {
  if (progress.step === "saving") return "Saving…";
  const percent = `${Math.floor(progress.share * 100)}%`;
  if (progress.step === "copying")
    return `Copying media: ${percent} (${count(progress.done, "file")})`;
  return `Reading products: ${percent}${progress.done > 0 ? ` (${count(progress.done, "row")})` : ""}`;
}

/** On a terminal, one line that rewrites itself. In a pipe, a line now and then. */
export class ProgressDisplay {
  readonly #output: Output;
  #shownAt = Date.now();
  #pending: Progress | undefined;
  #step: Progress["step"] | undefined;

  constructor(output: Output) {
    this.#output = output;
  }

  update(progress: Progress): void {
    const isNewStep = progress.step !== this.#step;
    this.#step = progress.step;
    // Each step's last word is always said, since the next may be a while coming.
    if (isNewStep) this.#flush();
    this.#pending = progress;
    const interval = this.#output.isTTY ? TERMINAL_EVERY_MS : LOG_EVERY_MS;
    if (progress.step === "saving" || Date.now() - this.#shownAt >= interval) this.#flush();
  }

  end(): void {
    if (this.#output.isTTY) this.#output.write(CLEAR_LINE);
  }

  #flush(): void {
    if (!this.#pending) return;
    const line = lineOf(this.#pending);
    this.#output.write(this.#output.isTTY ? CLEAR_LINE + line : `${line}\n`);
    this.#pending = undefined;
    this.#shownAt = Date.now();
  }
}
