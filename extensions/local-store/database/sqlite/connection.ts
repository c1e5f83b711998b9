import { setTimeout as sleep } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { UnavailableError } from "devanture/core";
import type { QueryResult } from "kysely";
import { LRUCache } from "lru-cache";
import { DatabaseBusyError } from "../busy";

const LOCK_WAIT_MS = 5000;

const PRAGMAS = `
  pragma foreign_keys = on;
  pragma synchronous = full;
  pragma cache_size = -8000;
  pragma journal_size_limit = 16000000;`;

const isBusy = (error: unknown): boolean =>
  error instanceof Sqlite.SqliteError && error.code.startsWith("SQLITE_BUSY");

/** The disk is full, or fails. */
const isDiskFault = (error: unknown): boolean =>
  error instanceof Sqlite.SqliteError && /^SQLITE_(FULL|IOERR)/.test(error.code);

/** As on PostgreSQL, so that whatever is stored here can move there. */
const withoutNul = (value: unknown): unknown =>
  typeof value === "string" ? value.replaceAll("\0", "\uFFFD") : value;

/** One handle on the file. It keeps its statements, and waits for a lock without blocking Node. */
export class Connection {
  readonly #sqlite: Sqlite.Database;
  readonly #statements = new LRUCache<string, Sqlite.Statement>({ max: 400 });
  #configured = false;

  constructor(file: string) {
    // SQLite's own timeout would sleep on the event loop.
    this.#sqlite = new Sqlite(file, { timeout: 0 });
  }

  get inTransaction(): boolean {
    return this.#sqlite.inTransaction;
  }

  async run<Row>(sql: string, parameters: readonly unknown[] = []): Promise<QueryResult<Row>> {
    for (let waited = 0, pause = 1; ; waited += pause, pause = Math.min(pause * 2, 50)) {
      try {
        return this.#runNow<Row>(sql, parameters);
      } catch (error) {
        if (isDiskFault(error)) throw new UnavailableError("The disk", { cause: error });
        if (!isBusy(error)) throw error;
        if (waited >= LOCK_WAIT_MS) throw new DatabaseBusyError();
        await sleep(pause);
      }
    }
  }

  /** Needs a transaction that has already read, so that it can't meet a lock. */
  *stream<Row>(sql: string, parameters: readonly unknown[]): Generator<Row> {
    yield* this.#sqlite.prepare<unknown[], Row>(sql).iterate(parameters.map(withoutNul));
  }

  close(): void {
    this.#sqlite.close();
  }

  #runNow<Row>(sql: string, parameters: readonly unknown[]): QueryResult<Row> {
    // Here and not in the constructor, because these too can meet a lock.
    if (!this.#configured) this.#sqlite.exec(PRAGMAS);
    this.#configured = true;

    const statement = this.#prepare(sql);
    const values = parameters.map(withoutNul);
    if (returnsRows<Row>(statement)) return { rows: statement.all(values) };
    const { changes, lastInsertRowid } = this.#prepare(sql).run(values);
    return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
  }

  #prepare(sql: string): Sqlite.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.#sqlite.prepare(sql)));
    return statement;
  }
}

/** The type of the rows is Kysely's, which it takes from the query. */
function returnsRows<Row>(
  statement: Sqlite.Statement,
): statement is Sqlite.Statement<unknown[], Row> {
  return statement.reader;
}
