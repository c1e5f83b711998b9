export interface WaitingLineOptions {
  /** How many may be served at once. */
  places: number;
  /** How long someone waits while the line does not move. While it moves, nobody is refused. */
  timeoutMs: number;
  /** Makes the error of those who are refused. */
  refusal(): Error;
}

/** Frees a place. `gaveUp` says that the work timed out on a lock, and so did not move the line. */
export type Leave = (outcome?: { gaveUp: boolean }) => void;

interface Waiter {
  joinedAt: number;
  admit(leave: Leave): void;
  refuse(error: Error): void;
}

/** First come, first served. It tells a long line, which is load, from one that is stuck. */
export class WaitingLine {
  readonly #options: WaitingLineOptions;
  readonly #waiters: Waiter[] = [];
  #served = 0;
  #movedAt = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(options: WaitingLineOptions) {
    this.#options = options;
  }

  /** Resolves when it is the caller's turn, who must then leave, once. */
  async join(): Promise<Leave> {
    if (this.#served < this.#options.places) return this.#takePlace();
    return new Promise((admit, refuse) => {
      this.#waiters.push({ joinedAt: performance.now(), admit, refuse });
      if (!this.#timer) this.#refuseOverdue();
    });
  }

  #takePlace(): Leave {
    const startedAt = performance.now();
    this.#served++;
    return (outcome) => {
      this.#served--;
      if (!outcome?.gaveUp) this.#movedAt = performance.now();
      // Those behind one that gave up would each wait just as long, one after another.
      else if (this.#movedAt <= startedAt) this.#refuse(this.#waiters.length);
      this.#waiters.shift()?.admit(this.#takePlace());
      if (this.#waiters.length > 0) return;
      clearTimeout(this.#timer);
      this.#timer = undefined;
    };
  }

  #refuse(count: number): void {
    for (const waiter of this.#waiters.splice(0, count)) waiter.refuse(this.#options.refusal());
  }

  #refuseOverdue(): void {
    const timeLeft = ({ joinedAt }: Waiter): number =>
      Math.max(joinedAt, this.#movedAt) + this.#options.timeoutMs - performance.now();
    this.#refuse(this.#waiters.filter((waiter) => timeLeft(waiter) <= 0).length);
    const [first] = this.#waiters;
    this.#timer = first && setTimeout(() => this.#refuseOverdue(), timeLeft(first));
  }
}
