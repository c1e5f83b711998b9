import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";

export interface RepeatedTask {
  /** What the log calls it when it fails: "Sending mail". */
  name: string;
  /** The pause between the end of one run and the start of the next, in milliseconds. */
  every: number;
  logger: Logger;
  /** A long run should end early once the signal is aborted. */
  run(signal: AbortSignal): Promise<void>;
}

/** Runs a task now, then again and again. Returns what stops it, once its current run has ended. */
export function repeatTask({ name, every, logger, run }: RepeatedTask): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;

  async function loop(): Promise<void> {
    let isFailing = false;
    while (!signal.aborted) {
      try {
        await run(signal);
        isFailing = false;
      } catch (err) {
        // Once for each outage, however long it lasts.
        if (!isFailing) logger.error({ err }, `${name} failed, and will be tried again`);
        isFailing = true;
      }
      await sleep(every, undefined, { signal, ref: false }).catch(() => {});
    }
  }

  const ended = loop();
  return () => {
    stopping.abort();
    return ended;
  };
}
