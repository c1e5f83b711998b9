import { sql } from "kysely";
import { ROWS_PER_STATEMENT } from "../database/batches";
import type { Database } from "../database/schema";
import type { Cell } from "./format";

/** Inserts the rows of one table after another, a few at a time. */
export class TableLoader {
  readonly #trx: Database;
  #into = sql``;
  #rows: Cell[][] = [];

  constructor(trx: Database) {
    this.#trx = trx;
  }

  async begin(table: string, columns: string[]): Promise<void> {
    await this.flush();
    this.#into = sql`${sql.id(table)} (${sql.join(columns.map((column) => sql.id(column)))})`;
  }

  async add(values: Cell[]): Promise<void> {
    if (this.#rows.push(values) === ROWS_PER_STATEMENT) await this.flush();
  }

  async flush(): Promise<void> {
    if (this.#rows.length === 0) return;
    const rows = this.#rows.map((values) => sql`(${sql.join(values)})`);
    this.#rows = [];
    await sql`insert into ${this.#into} values ${sql.join(rows)}`.execute(this.#trx);
  }
}
