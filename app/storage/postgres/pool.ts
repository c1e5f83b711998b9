import pg from "pg";

const { INT8, NUMERIC } = pg.types.builtins;

// With the keepalives, the locks of a machine that vanished are freed within half a minute.
// Compiling a query to machine code takes longer than any of ours takes to run.
const SESSION = `
  set lock_timeout = '5s';
  set tcp_keepalives_idle = 10;
  set tcp_keepalives_interval = 5;
  set tcp_keepalives_count = 3;
  set jit = off`;

export function createPool(url: string, limits: pg.PoolConfig): pg.Pool {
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
      await client.query(SESSION);
    },
  });
  return pool.on("error", () => {});
}
