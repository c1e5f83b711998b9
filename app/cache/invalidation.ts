import type { Logger } from "pino";
import { within } from "../server/within";
import type { CacheTarget } from "./tags";

/** Shorter than it takes a process to end after its write, and long enough to cost nothing. */
const CHECK_EVERY_MS = 20;

/** How long cached pages wait for a check. After one that took longer, they wait for none. */
const PATIENCE_MS = 3000;

type Listener = (targets: CacheTarget[]) => void | Promise<void>;

/** `services.Cache`: tells every cache of this server what has changed. */
export class Invalidation {
  /** Grows with each change. What was being made meanwhile may be out of date, and is not kept. */
  epoch = 0;
  readonly #sources: Listener[] = [];
  readonly #listeners: Listener[] = [];
  readonly #checks: (() => Promise<unknown>)[] = [];
  readonly #logger: Logger;
  #spread: Listener | undefined;
  #checkedAt = 0;
  #isChecking = false;
  #wasSlow = false;
  #wait: Promise<unknown> | undefined;

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  /**
   * Drops the pages and the loaders' values that were made from these, on every instance that shares
   * our Redis. `local` is for a change that each instance finds by itself.
   */
  async invalidate(targets: CacheTarget[], { local = false } = {}): Promise<void> {
    if (targets.length === 0) return;
    const tell = (listeners: Listener[]): Promise<unknown> => {
      this.epoch++;
      return Promise.all(listeners.map(async (listener) => listener(targets)));
    };
    // The other way round, a page could be made again from a value that is about to go.
    try {
      await tell(this.#sources);
    } finally {
      await tell(this.#listeners);
      if (!local) await this.#spread?.(targets);
    }
  }

  /** For the kernel: how other instances are told. */
  spreadWith(spread: Listener): void {
    this.#spread = spread;
  }

  /** For a cache of your own. One that pages are made from is a source, and is cleared before them. */
  onInvalidate(listener: Listener, { isSource = false } = {}): void {
    (isSource ? this.#sources : this.#listeners).push(listener);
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
    if (this.#isChecking || now - this.#checkedAt < CHECK_EVERY_MS) return this.#wait;
    this.#checkedAt = now;
    this.#isChecking = true;
    const checked = Promise.all(this.#checks.map(async (check) => check()))
      // Cached pages keep serving while their source is down.
      .catch((err: unknown) => this.#logger.warn({ err }, "A cache's source could not be checked"))
      .finally(() => {
        this.#isChecking = false;
        this.#wasSlow = Date.now() - now >= PATIENCE_MS;
        this.#wait = undefined;
      });
    if (!this.#wasSlow) this.#wait = within(PATIENCE_MS, checked, null);
    return this.#wait;
  }
}
