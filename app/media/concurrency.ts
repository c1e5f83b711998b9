import pLimit from "p-limit";
import { MediaError } from "./media-error";

type Queue = <T>(work: () => Promise<T>) => Promise<T>;
type SingleFlight<T> = (key: string, work: () => Promise<T>) => Promise<T>;

/** Refuses at once when it is full, rather than let waits and memory grow. */
export function createQueue(atOnce: number, waiting: number): Queue {
  const limit = pLimit(atOnce);
  return async (work) => {
    if (limit.activeCount + limit.pendingCount >= atOnce + waiting) {
      throw new MediaError(503, "Too many images are being prepared. Try again in a moment.");
    }
    return limit(work);
  };
}

/** Callers who ask for a key while its work runs share that work's result. */
export function createSingleFlight<T>(): SingleFlight<T> {
  const running = new Map<string, Promise<T>>();
  return (key, work) => {
    let result = running.get(key);
    if (!result) {
      result = work().finally(() => running.delete(key));
      running.set(key, result);
    }
    return result;
  };
}
