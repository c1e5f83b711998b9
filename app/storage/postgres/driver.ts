import type { Driver, TransactionSettings } from "kysely";
import { Connection } from "./connection";
import { unavailable } from "./failures";
import { joinLink, type Link } from "./link";

export interface PostgresOptions {
  /** How long the server may take to show that it is alive. The default suits a request. */
  patienceMs?: number;
  /** Makes the error of a statement that gave up on a lock, or on a free connection. By default it counts as an outage. */
  contention?: () => Error;
}

export class PostgresDriver implements Driver {
  readonly #link: Link;
  readonly #contention: () => Error;

  constructor(url: string, { patienceMs = 2500, contention }: PostgresOptions) {
    this.#link = joinLink(url, patienceMs);
    this.#contention =
      contention ?? (() => unavailable("a lock, or every connection, was held for too long"));
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<Connection> {
    return new Connection(this.#link, this.#contention);
  }

  async beginTransaction(connection: Connection, settings: TransactionSettings): Promise<void> {
    const { accessMode = "read write", isolationLevel = "read committed" } = settings;
    connection.release();
    await connection.hold(accessMode === "read only" ? this.#link.readers : this.#link.writers);
    await connection.run(`begin isolation level ${isolationLevel} ${accessMode}`);
    connection.isWriting = accessMode !== "read only";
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

  destroy(): Promise<void> {
    return this.#link.leave();
  }
}
