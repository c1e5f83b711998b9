import type { Database } from "../database/schema";
import type { Cell } from "./format";
import type { TableLayout } from "./layout";

type AnyTables = Record<string, Record<string, Cell>>;

/** Streams a table's rows from a snapshot, each with its cells in the layout's order. */
export async function* rowsOf(
  snapshot: Database,
  { name, columns }: TableLayout,
): AsyncGenerator<Cell[]> {
  for await (const row of snapshot.withTables<AnyTables>().selectFrom(name).selectAll().stream()) {
    const cells = new Map<string, Cell>(Object.entries(row));
    yield columns.map((column) => cells.get(column) ?? null);
  }
}
