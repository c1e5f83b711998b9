import { setTimeout as sleep } from "node:timers/promises";
import type { Driver, TransactionSettings } from "kysely";
import type pg from "pg";
import { Connection, type ConnectionSources } from "./connection";
import { unavailable } from "./failures";
import { createPool } from "./pool";
import { Watchdog } from "./watchdog";

export interface PostgresOptions {
  /** The most connections for reading, and as many again for transactions that write. */
  poolSize: number;
  /** How long the server may take to show that it is alive. */
  patienceMs?: number;
  /** Makes the error of a statement that gave up on a lock. By default it counts as an outage. */
  contention?: () => Error;
}

const CLOSING_MS = 2000;

/** Writers have a pool of their own, so that pages are served while they queue for a lock. */
export class PostgresDriver implements Driver {
  readonly #sources: ConnectionSources;
  readonly #writers: pg.Pool;

  constructor(url: string, { poolSize, patienceMs = 2500, contention }: PostgresOptions) {
    const limits = { max: poolSize, connectionTimeoutMillis: 2 * patienceMs };
    this.#writers = createPool(url, limits);
    this.#sources = {
      watchdog: new Watchdog(url, patienceMs),
      // The watchdog would not notice one dead connection to a server that is alive.
      pool: createPool(url, { ...limits, query_timeout: 10 * patienceMs }),
      contention: contention ?? (() => unavailable("a lock was held for too long")),
    };
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<Connection> {
    return new Connection(this.#sources);
  }

  async beginTransaction(connection: Connection, settings: TransactionSettings): Promise<void> {
    const { accessMode = "read write", isolationLevel = "read committed" } = settings;
    connection.release();
    await connection.hold(accessMode === "read only" ? this.#sources.pool : this.#writers);
    await connection.run(`begin isolation level ${isolationLevel} ${accessMode}`);
  }

  async commitTransaction(connection: Connection): Promise<void> {
    const { command } = await connection.run("commit");
    if (command === "ROLLBACK") {
      throw new Error("The transaction was not kept, because one of its statements had failed.");
    }
  }

  /** Losing the connection rolls back too, and the error that led here is the one to report. */
  async rollbackTransaction(connection: Connection): Promise<void> {
    await connection.run("rollback").catch((error: unknown) => {
      if (!connection.isLost) throw error;
    });
  }

  async releaseConnection(connection: Connection): Promise<void> {
    connection.release();
  }

  async destroy(): Promise<void> {
    this.#sources.watchdog.stop();
    const ended = Promise.all([this.#sources.pool.end(), this.#writers.end()]);
    await Promise.race([ended, sleep(CLOSING_MS, null, { ref: false })]);
  }
}
