import type {
  CompiledQuery,
  DatabaseConnection,
  Driver,
  QueryResult,
  TransactionSettings,
} from "kysely";
import { Connection } from "./connection";

const MAX_IDLE = 2;

class Lease implements DatabaseConnection {
  constructor(public connection: Connection) {}

  executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    return this.connection.run<Row>(sql, parameters);
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    for (const row of this.connection.stream<Row>(query.sql, query.parameters))
      yield { rows: [row] };
  }
}

/**
 * Kysely's own driver queues everything behind one connection, so a long transaction would stall
 * every page. Here lone queries share a connection and each transaction has its own.
 */
export class SqliteDriver implements Driver {
  readonly #file: string;
  readonly #open = new Set<Connection>();
  readonly #idle: Connection[] = [];
  #shared: Connection | undefined;

  constructor(file: string) {
    this.#file = file;
  }

  async init(): Promise<void> {
    this.#shared = this.#connect();
  }

  async acquireConnection(): Promise<Lease> {
    if (!this.#shared) throw new Error("The database is closed.");
    return new Lease(this.#shared);
  }

  /** A writer takes the lock at once: SQLite can't wait for it once the transaction has read. */
  async beginTransaction(lease: Lease, { accessMode }: TransactionSettings): Promise<void> {
    lease.connection = this.#idle.pop() ?? this.#connect();
    try {
      await lease.connection.run(accessMode === "read only" ? "begin" : "begin immediate");
    } catch (error) {
      await this.releaseConnection(lease);
      throw error;
    }
  }

  async commitTransaction({ connection }: Lease): Promise<void> {
    await connection.run("commit");
  }

  async rollbackTransaction({ connection }: Lease): Promise<void> {
    // After some failures, such as a full disk, SQLite has already rolled back.
    if (connection.inTransaction) await connection.run("rollback");
  }

  async releaseConnection(lease: Lease): Promise<void> {
    const { connection } = lease;
    if (!this.#shared || connection === this.#shared) return;
    lease.connection = this.#shared;
    if (this.#idle.length < MAX_IDLE) {
      this.#idle.push(connection);
    } else {
      this.#open.delete(connection);
      connection.close();
    }
  }

  async destroy(): Promise<void> {
    this.#shared = undefined;
    for (const connection of this.#open) connection.close();
    this.#open.clear();
  }

  #connect(): Connection {
    const connection = new Connection(this.#file);
    this.#open.add(connection);
    return connection;
  }
}
