import type pg from "pg";
import { within } from "../../server/within";
import { createPool } from "./pool";
import { Watchdog } from "./watchdog";

const READERS = 8;
const WRITERS = 6;
const CLOSING_MS = 2000;

/** A process's connections to one database, which the kernel and the extensions all share. */
export interface Link {
  watchdog: Watchdog;
  /** For lone statements, and for transactions that only read. */
  readers: pg.Pool;
  /** A pool apart, so that pages are served while writers queue for a lock. */
  writers: pg.Pool;
  /** The last of its users closes it. */
  leave(): Promise<void>;
}

const open = new Map<string, { link: Link; users: number }>();

function createLink(url: string, patienceMs: number, isLastUser: () => boolean): Link {
  const connectionTimeoutMillis = 2 * patienceMs;
  const watchdog = new Watchdog(url, patienceMs);
  const writers = createPool(url, { max: WRITERS, connectionTimeoutMillis });
  const readers = createPool(url, {
    max: READERS,
    connectionTimeoutMillis,
    // The watchdog would not notice one dead connection to a server that is alive.
    query_timeout: 10 * patienceMs,
  });
  async function leave(): Promise<void> {
    if (!isLastUser()) return;
    watchdog.stop();
    const ended = Promise.all([readers.end(), writers.end()]);
    await within(CLOSING_MS, ended, null);
  }
  return { watchdog, readers, writers, leave };
}

export function joinLink(url: string, patienceMs: number): Link {
  const key = `${patienceMs} ${url}`;
  const isLastUser = (): boolean => --shared.users === 0 && open.delete(key);
  const shared = open.get(key) ?? { link: createLink(url, patienceMs, isLastUser), users: 0 };
  open.set(key, shared);
  shared.users++;
  return shared.link;
}
