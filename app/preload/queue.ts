type Task = (signal: AbortSignal) => Promise<unknown>;

export interface QueueLimits {
  maxConcurrentPreload: number;
  maxPreloadQueueLength: number;
}

/** Speculative work, a few pages at a time, which gives way to a real navigation. */
export class PreloadQueue {
  readonly #limits: QueueLimits;
  /** The oldest first. */
  readonly #waiting = new Map<string, { task: Task; urgent: boolean }>();
  readonly #running = new Map<string, AbortController>();
  #isPaused = false;

  constructor(limits: QueueLimits) {
    this.#limits = limits;
  }

  /** What is urgent starts before the rest, and the latest of it first. */
  add(key: string, task: Task, urgent: boolean): void {
    if (this.#running.has(key) || (this.#waiting.has(key) && !urgent)) return;
    this.#waiting.delete(key);
    this.#waiting.set(key, { task, urgent });
    this.#advance();
    const [oldest = ""] = this.#waiting.keys();
    if (this.#waiting.size > this.#limits.maxPreloadQueueLength) this.#waiting.delete(oldest);
  }

  /** Drops everything but the work on this key, and starts nothing until `resume`. */
  giveWayTo(key: string): void {
    this.#isPaused = true;
    this.#waiting.clear();
    for (const [other, controller] of this.#running) if (other !== key) controller.abort();
  }

  resume(): void {
    this.#isPaused = false;
    this.#advance();
  }

  #advance(): void {
    while (!this.#isPaused && this.#running.size < this.#limits.maxConcurrentPreload) {
      const waiting = [...this.#waiting];
      const next = waiting.findLast(([, { urgent }]) => urgent) ?? waiting[0];
      if (!next) return;
      const [key, { task }] = next;
      const controller = new AbortController();
      this.#waiting.delete(key);
      this.#running.set(key, controller);
      void task(controller.signal)
        // A guess that fails is nobody's error: the click will ask again.
        .catch(() => {})
        .then(() => {
          this.#running.delete(key);
          this.#advance();
        });
    }
  }
}
