export interface Place {
  file: string;
  /** As a spreadsheet numbers it. */
  row?: number;
  /** As the file spells it. */
  column?: string;
}

export interface Finding extends Place {
  message: string;
}

export type WarningKind =
  | "missing-photo"
  | "missing-file"
  | "unsold-type"
  | "unread-column"
  | "unused-store-view"
  | "rounded-price"
  | "not-applied"
  | "altered"
  | "other";

export interface Warning extends Finding {
  kind: WarningKind;
}

const keyOf = ({ file, row, column }: Place): string => `${row}\n${column}\n${file}`;

/** What an import has to say about its files. */
export class Findings {
  readonly errors: Finding[] = [];
  readonly warnings: Warning[] = [];
  readonly #faulty = new Set<string>();
  readonly #said = new Set<string>();

  fail(place: Place, message: string): void {
    this.errors.push({ ...place, message });
    this.#faulty.add(keyOf(place));
  }

  /** Whether this cell, or its whole row, has an error already. */
  isFaulty(place: Place): boolean {
    const row = { file: place.file, row: place.row };
    return this.#faulty.has(keyOf(place)) || this.#faulty.has(keyOf(row));
  }

  /** The same words are said once, where they first apply. */
  warn(kind: WarningKind, place: Place, message: string): void {
    // These name their product or their value, and may hold of several of its columns.
    const key =
      kind === "other" || kind === "not-applied" ? `${place.column}\n${message}` : message;
    if (this.#said.has(key)) return;
    this.#said.add(key);
    this.warnings.push({ kind, ...place, message });
  }
}
