import { UserError } from "devanture/core";
import { quoted } from "../cells/cell-error";
import { looseKey } from "../cells/text";
import type { Sheet } from "./sheet";

/** The columns of one kind of sheet, each with the other names that people give it. */
export class Vocabulary<Column extends string> {
  readonly #columns = new Map<string, Column>();

  constructor(aliases: Record<Column, string>) {
    for (const column in aliases) {
      const names = [column, ...aliases[column].split("|").filter(Boolean)];
      for (const name of names) this.#columns.set(looseKey(name), column);
    }
  }

  /** Case, accents, spaces and punctuation don't count. */
  columnOf(name: string): Column | undefined {
    return this.#columns.get(looseKey(name));
  }
}

/** Where each column is. A column's own name wins over another: `name` over `title`. */
export function locateColumns<Column extends string>(
  { file, header }: Sheet,
  columnOf: (name: string) => Column | undefined,
): Map<Column, number> {
  const candidates = new Map<Column, { name: string; index: number }[]>();
  for (const [index, name] of header.entries()) {
    const column = columnOf(name);
    if (column) candidates.set(column, [...(candidates.get(column) ?? []), { name, index }]);
  }

  const positions = new Map<Column, number>();
  for (const [column, all] of candidates) {
    const exact = all.filter(({ name }) => looseKey(name) === looseKey(column));
    const [first, second] = exact.length > 0 ? exact : all;
    if (first && second) {
      throw new UserError(
        `${file}: the columns ${quoted(first.name)} and ${quoted(second.name)} both give ${column}. Remove or rename one of them.`,
      );
    }
    if (first) positions.set(column, first.index);
  }
  return positions;
}
