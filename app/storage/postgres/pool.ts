import pg from "pg";
import { markSession } from "./heartbeat";

const { INT8, NUMERIC } = pg.types.builtins;

// A lock is waited for longer than the heartbeat takes to free it from a frozen process.
// The keepalives end a lone connection that was cut, within half a minute.
// Compiling a query to machine code takes longer than any of ours takes to run.
const SESSION = `
  set lock_timeout = '7s';
  set tcp_keepalives_idle = 10;
  set tcp_keepalives_interval = 5;
  set tcp_keepalives_count = 3;
  set jit = off`;

export function createPool(url: string, processKey: number, limits: pg.PoolConfig): pg.Pool {
  // Amounts, counts and sums all fit in a number, which is how SQLite gives them.
  const types = new pg.TypeOverrides();
  for (const type of [INT8, NUMERIC]) types.setTypeParser(type, Number);

  const pool = new pg.Pool({
    ...limits,
    connectionString: url,
    fallback_application_name: "devanture",
    types,
    idleTimeoutMillis: 30_000,
    allowExitOnIdle: true,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    async onConnect(client) {
      // A lost connection also fails its query, or is replaced by the next. Unheard, it ends Node.
      client.on("error", () => {});
      await client.query(`${SESSION}; ${markSession(processKey)}`);
    },
  });
  return pool.on("error", () => {});
}
