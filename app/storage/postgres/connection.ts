import type { CompiledQuery, DatabaseConnection, QueryResult } from "kysely";
import type pg from "pg";
import type { Leave } from "../waiting-line";
import { isContention, isOutage, rolledBack, unavailable, withoutValues } from "./failures";
import type { Lane, Link } from "./link";

/** PostgreSQL's text can't hold NUL, and refuses even to compare with it. */
const withoutNul = (value: unknown): unknown =>
  typeof value === "string" ? value.replaceAll("\0", "\uFFFD") : value;

/** Takes a client when it first needs one, since a transaction takes its own from another pool. */
export class Connection implements DatabaseConnection {
  /** Whether it is in a transaction that may write. */
  isWriting = false;
  readonly #link: Link;
  readonly #contention: () => Error;
  #client: pg.PoolClient | undefined;
  #leave: Leave | undefined;
  #gaveUp = false;
  #loss: Error | undefined;

  constructor(link: Link, contention: () => Error) {
    this.#link = link;
    this.#contention = contention;
  }

  get isLost(): boolean {
    return this.#loss !== undefined;
  }

  async hold({ pool, line }: Lane): Promise<pg.PoolClient> {
    this.#leave = await line.join().catch(() => Promise.reject(this.#contention()));
    let connecting: Promise<pg.PoolClient> | undefined;
    try {
      this.#client = await this.#link.watchdog.watch(() => (connecting = pool.connect()));
      return this.#client;
    } catch (error) {
      connecting?.then((late) => late.release()).catch(() => {});
      this.release();
      throw unavailable(error);
    }
  }

  release(): void {
    this.#client?.release(this.isLost);
    this.#client = undefined;
    this.#leave?.({ gaveUp: this.#gaveUp });
    this.#leave = undefined;
  }

  async run(text: string, parameters: readonly unknown[] = []): Promise<pg.QueryResult> {
    if (this.#loss) throw this.#loss;
    const client = this.#client ?? (await this.hold(this.#link.readers));
    try {
      const values = parameters.map(withoutNul);
      return await this.#link.watchdog.watch(() => client.query(text, values));
    } catch (error) {
      this.#gaveUp ||= isContention(error);
      if (isContention(error)) throw this.#contention();
      if (!isOutage(error)) throw withoutValues(error);
      this.#loss = this.#isUncommitted(text) ? rolledBack(error) : unavailable(error);
      throw this.#loss;
    }
  }

  /** Of a commit whose answer is lost, nobody can say. */
  #isUncommitted(statement: string): boolean {
    return this.isWriting && statement !== "commit";
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const { command, rowCount, rows } = await this.run(sql, parameters);
    const writes = command === "INSERT" || command === "UPDATE" || command === "DELETE";
    return { rows, numAffectedRows: writes ? BigInt(rowCount ?? 0) : undefined };
  }

  /** Needs a transaction, and runs one at a time. */
  async *streamQuery<Row>(query: CompiledQuery, size = 100): AsyncGenerator<QueryResult<Row>> {
    await this.run(`declare stream no scroll cursor for ${query.sql}`, query.parameters);
    for (;;) {
      const { rows } = await this.run(`fetch ${size} from stream`);
      if (rows.length === 0) break;
      yield { rows };
    }
    await this.run("close stream");
  }
}
