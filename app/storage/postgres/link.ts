import { randomInt } from "node:crypto";
import type pg from "pg";
import { within } from "../../server/within";
import { WaitingLine } from "../waiting-line";
import { startHeartbeat } from "./heartbeat";
import { createPool } from "./pool";
import { Watchdog } from "./watchdog";

const READERS = 8;
const WRITERS = 6;
const CLOSING_MS = 2000;
const BEAT_TIMEOUT_MS = 2500;

/** Callers wait in the line: the pool's own queue has a time limit that mere load would reach. */
export interface Lane {
  pool: pg.Pool;
  line: WaitingLine;
}

/** A process's connections to one database, which the kernel and the extensions all share. */
export interface Link {
  watchdog: Watchdog;
  /** For lone statements, and for transactions that only read. */
  readers: Lane;
  /** A pool apart, so that pages are served while writers queue for a lock. */
  writers: Lane;
  /** The last of its users closes it. */
  leave(): Promise<void>;
}

const open = new Map<string, { link: Link; users: number }>();

function createLink(url: string, patienceMs: number, isLastUser: () => boolean): Link {
  const processKey = randomInt(2 ** 31);
  const stuckMs = 4 * patienceMs;
  const poolOf = (max: number, limits?: pg.PoolConfig): pg.Pool =>
    createPool(url, processKey, { max, connectionTimeoutMillis: stuckMs, ...limits });
  const lineOf = (places: number): WaitingLine =>
    new WaitingLine({ places, timeoutMs: stuckMs, refusal: () => new Error("all are in use") });

  const watchdog = new Watchdog(url, patienceMs);
  const writers = poolOf(WRITERS);
  // The watchdog would not notice one dead connection to a server that is alive.
  const readers = poolOf(READERS, { query_timeout: 10 * patienceMs });
  const beats = poolOf(1, { query_timeout: BEAT_TIMEOUT_MS });
  const stopHeartbeat = startHeartbeat(beats, [readers, writers]);
  async function leave(): Promise<void> {
    if (!isLastUser()) return;
    watchdog.stop();
    stopHeartbeat();
    await within(CLOSING_MS, Promise.all([readers.end(), writers.end(), beats.end()]), null);
  }
  return {
    watchdog,
    readers: { pool: readers, line: lineOf(READERS) },
    writers: { pool: writers, line: lineOf(WRITERS) },
    leave,
  };
}

export function joinLink(url: string, patienceMs: number): Link {
  const key = `${patienceMs} ${url}`;
  const isLastUser = (): boolean => --shared.users === 0 && open.delete(key);
  const shared = open.get(key) ?? { link: createLink(url, patienceMs, isLastUser), users: 0 };
  open.set(key, shared);
  shared.users++;
  return shared.link;
}
