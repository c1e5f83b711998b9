import { setTimeout as sleep } from "node:timers/promises";
import { messageOf, UnavailableError, type GlobalServices } from "devanture/core";
import { isSqlite } from "../database/engine";
import type { Database } from "../database/schema";

const POLL_MS = 200;

/**
 * Has caches follow the database, and returns what stops that. SQLite is asked before a cached page
 * is served. PostgreSQL is asked in the background, so that no such page waits for the network.
 */
export function watchChanges(
  db: Database,
  check: () => Promise<unknown>,
  { Cache, logger }: Pick<GlobalServices, "Cache" | "logger">,
): () => void {
  if (isSqlite(db)) {
    Cache.watch(check);
    return () => {};
  }

  let isStopped = false;
  async function poll(): Promise<void> {
    for (let wasDown = false; !isStopped; await sleep(POLL_MS, null, { ref: false })) {
      try {
        await check();
        if (wasDown) logger.info("PostgreSQL is back");
        wasDown = false;
      } catch (error) {
        // A reload that fails for another reason has been logged where it failed.
        if (!(error instanceof UnavailableError) || wasDown || isStopped) continue;
        const cause = messageOf(error.cause);
        logger.warn({ cause }, "PostgreSQL is down: only cached pages are served");
        wasDown = true;
      }
    }
  }
  void poll();
  return () => {
    isStopped = true;
  };
}
