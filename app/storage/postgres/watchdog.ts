import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { isAnswer } from "./failures";

/** After this long, a query's server is asked whether it is still there. */
const SUSPICION_MS = 1000;
const RETRY_MS = 250;

const silence = (): Error => new Error("it does not answer");

/**
 * Tells a slow query from a silent server, which no time limit could: an import's queries may take
 * as long as they need, yet a frozen server fails requests in seconds, and then at once.
 */
export class Watchdog {
  readonly #url: string;
  readonly #patienceMs: number;
  readonly #waiting = new Set<(error: Error) => void>();
  #answers = 0;
  #isProbing = false;
  #isSilent = false;
  #isStopped = false;

  constructor(url: string, patienceMs: number) {
    this.#url = url;
    this.#patienceMs = patienceMs;
  }

  /** Rejects if the server turns out to be silent. The work is not started if that is known. */
  watch<T>(work: () => Promise<T>): Promise<T> {
    if (this.#isSilent) return Promise.reject(silence());
    return new Promise<T>((resolve, reject) => {
      const timer = setInterval(() => void this.#investigate(), SUSPICION_MS).unref();
      this.#waiting.add(reject);
      work()
        .then((result) => {
          this.#answers++;
          resolve(result);
        }, reject)
        .finally(() => {
          clearInterval(timer);
          this.#waiting.delete(reject);
        });
    });
  }

  stop(): void {
    this.#isStopped = true;
  }

  async #investigate(): Promise<void> {
    if (this.#isProbing) return;
    this.#isProbing = true;
    const answers = this.#answers;
    while (!this.#isStopped && !(await this.#probe()) && this.#answers === answers) {
      this.#isSilent = true;
      for (const reject of this.#waiting) reject(silence());
      await sleep(RETRY_MS, null, { ref: false });
    }
    this.#isSilent = false;
    this.#isProbing = false;
  }

  /** Even a refusal, such as "too many clients", shows that the server runs. */
  async #probe(): Promise<boolean> {
    const client = new pg.Client({
      connectionString: this.#url,
      connectionTimeoutMillis: this.#patienceMs,
    });
    client.on("error", () => {});
    const isAlive = await client.connect().then(() => true, isAnswer);
    void client.end();
    return isAlive;
  }
}
