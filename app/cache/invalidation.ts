import type { Logger } from "pino";
import type { CacheTarget } from "./tags";

/** Shorter than it takes a process to end after its write, and long enough to cost nothing. */
const CHECK_EVERY_MS = 20;

type Listener = (targets: CacheTarget[]) => void | Promise<void>;

/** `services.Cache`: tells every cache of this server what has changed. */
export class Invalidation {
  /** Grows with each change. What was being made meanwhile may be out of date, and is not kept. */
  epoch = 0;
  readonly #listeners: Listener[] = [];
  readonly #checks: (() => Promise<unknown>)[] = [];
  readonly #logger: Logger;
  #checkedAt = 0;
  #checking: Promise<unknown> | undefined;

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  /** Drops the pages and the loaders' values that were made from these. */
  async invalidate(targets: CacheTarget[]): Promise<void> {
    if (targets.length === 0) return;
    this.epoch++;
    await Promise.all(this.#listeners.map(async (listener) => listener(targets)));
  }

  /** For a cache of your own. */
  onInvalidate(listener: Listener): void {
    this.#listeners.push(listener);
  }

  /**
   * For data that another process may write. The check runs before cached pages are served, up to
   * 50 times a second, and calls `invalidate` if it finds a change.
   */
  watch(check: () => Promise<unknown>): void {
    this.#checks.push(check);
  }

  /** Runs the checks if they are due. There is nothing to await when they are not. */
  catchUp(now = Date.now()): Promise<unknown> | undefined {
    if (this.#checking || now - this.#checkedAt < CHECK_EVERY_MS) return this.#checking;
    this.#checkedAt = now;
    this.#checking = Promise.all(this.#checks.map(async (check) => check()))
      // Cached pages keep serving while their source is down.
      .catch((err: unknown) => this.#logger.warn({ err }, "A cache's source could not be checked"))
      .finally(() => (this.#checking = undefined));
    return this.#checking;
  }
}
