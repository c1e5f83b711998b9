import type { IncomingMessage } from "node:http";
import type { Logger } from "pino";
import { textRefusal } from "./refusal";

const RETRY_AFTER = { "Retry-After": "5" };
const LOG_EVERY_MS = 10_000;
const BUSY = "The shop is busy, and nothing was changed. Try again in a moment.";

type Arrival = Pick<IncomingMessage, "method" | "complete">;

export function busyRefusal({ pathname }: URL): Response {
  if (!pathname.endsWith("/graphql")) return textRefusal(503, BUSY, RETRY_AFTER);
  const errors = [{ message: BUSY, extensions: { code: "UNAVAILABLE" } }];
  return Response.json({ errors }, { status: 503, headers: RETRY_AFTER });
}

/**
 * Limits the requests that are being worked on. One too many is refused before it starts, so that
 * none is refused half done. Reads are counted apart, and pages go on while writers wait for a lock.
 */
export class Admission {
  readonly #limit: number;
  readonly #logger: Logger;
  readonly #reads = new Set<{ arrival: Arrival }>();
  readonly #writes = new Set<{ arrival: Arrival }>();
  #loggedAt = -Infinity;

  constructor(limit: number, logger: Logger) {
    this.#limit = limit;
    this.#logger = logger;
  }

  /** Gives what to call once the request is answered, or undefined if it must be refused. */
  admit(arrival: Arrival): (() => void) | undefined {
    const isRead = arrival.method === "GET" || arrival.method === "HEAD";
    const underWay = isRead ? this.#reads : this.#writes;
    if (underWay.size >= this.#limit && (isRead || this.#receivedWrites() >= this.#limit)) {
      this.#logRefusal();
      return undefined;
    }
    const entry = { arrival };
    underWay.add(entry);
    return () => void underWay.delete(entry);
  }

  /** A client that is still sending costs no work, and must not be able to keep others out. */
  #receivedWrites(): number {
    let count = 0;
    for (const { arrival } of this.#writes) if (arrival.complete) count++;
    return count;
  }

  #logRefusal(): void {
    if (performance.now() - this.#loggedAt < LOG_EVERY_MS) return;
    this.#loggedAt = performance.now();
    this.#logger.warn(
      { limit: this.#limit },
      "Requests are refused: more are under way than FRONT_COMMERCE_MAX_REQUESTS allows",
    );
  }
}
