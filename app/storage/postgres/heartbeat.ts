import type pg from "pg";

const BEAT_MS = 500;

/** For how long a process that holds a lock may say nothing, while another waits for that lock. */
const SILENCE_SECONDS = 5;

/** The first key of the advisory lock that marks our sessions. The second is their process's. */
const MARK = 0x64657661;

/** The lock is shared, so it makes nobody wait. Sessions without it are never ended. */
export const markSession = (processKey: number): string =>
  `select pg_advisory_lock_shared(${MARK}, ${processKey})`;

/**
 * All of a silent process's transactions end together: one that still queued for the lock would
 * otherwise get it next. A session that is itself working, or waiting for a lock, condemns nobody.
 */
const END_SILENT_HOLDERS = `
  with ours as materialized (
    select pid, objid as process, query_start, xact_start, wait_event_type
    from pg_locks join pg_stat_activity using (pid)
    where locktype = 'advisory' and classid = ${MARK} and objsubid = 2
      and datname = current_database()
  ), blocking as (
    select unnest(pg_blocking_pids(pid)) as pid from ours where wait_event_type = 'Lock'
  ), silent as (
    select process from ours group by process
    having max(query_start) < now() - interval '${SILENCE_SECONDS} seconds'
      and bool_or(wait_event_type = 'Client' and pid in (select pid from blocking))
  )
  select pg_terminate_backend(pid) from ours
  where xact_start is not null and process in (select process from silent)`;

/**
 * Frees the locks of a process that is frozen or cut off, which no limit on a transaction's length
 * could do: an import may take as long as it needs. While a process keeps a connection, it sends one
 * statement twice a second. That shows that it is alive, and rolls back those that no longer do.
 *
 * @param own A pool for this alone, so that no load delays it.
 * @returns What stops it.
 */
export function startHeartbeat(own: pg.Pool, watched: pg.Pool[]): () => void {
  const takenAt = new Map<pg.PoolClient, number>();
  for (const pool of watched) {
    pool.on("acquire", (client) => takenAt.set(client, performance.now()));
    pool.on("release", (_error, client) => takenAt.delete(client));
  }

  let isBeating = false;
  async function beat(): Promise<void> {
    const [oldest = Infinity] = takenAt.values();
    if (isBeating || performance.now() - oldest < BEAT_MS) return;
    isBeating = true;
    // An outage is reported by the statements that meet it.
    await own.query(END_SILENT_HOLDERS).catch(() => {});
    isBeating = false;
  }
  const timer = setInterval(() => void beat(), BEAT_MS).unref();
  return () => clearInterval(timer);
}
