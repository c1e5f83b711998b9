import { z } from "zod";

// A backup is gzipped JSON, one record to a line: a header, the tables, the storage's entries, the
// media, and an end. Every later release must open it, so a change here takes a new version.

export const FORMAT = "devanture-backup";
export const VERSION = 1;

/** All that is read of a header before its version is known. */
export const signature = z.object({ format: z.literal(FORMAT), version: z.int().min(1) });

export const header = signature.extend({
  createdAt: z.string(),
  /** Those that the database had had. The rows have the shape that these give. */
  migrations: z.array(z.string()),
});

const cell = z.union([z.string(), z.number(), z.null()]);

export const record = z.discriminatedUnion("type", [
  /** The rows that follow are this table's. */
  z.object({ type: z.literal("table"), name: z.string(), columns: z.array(z.string()).min(1) }),
  z.object({ type: z.literal("row"), values: z.array(cell) }),
  z.object({
    type: z.literal("entry"),
    key: z.string(),
    value: z.string(),
    expiresAt: z.number().nullable(),
  }),
  /** The chunks that follow are this file's, until its `fileEnd`. */
  z.object({ type: z.literal("file"), path: z.string() }),
  z.object({ type: z.literal("chunk"), base64: z.string() }),
  z.object({ type: z.literal("fileEnd"), sha256: z.string() }),
  /** Counts the records between the header and itself. */
  z.object({ type: z.literal("end"), records: z.int() }),
]);

export type Header = z.output<typeof header>;
export type BackupRecord = z.output<typeof record>;
export type Cell = z.output<typeof cell>;

export interface Totals {
  rows: number;
  entries: number;
  files: number;
}

export function tally(totals: Totals, { type }: BackupRecord): void {
  if (type === "row") totals.rows++;
  if (type === "entry") totals.entries++;
  if (type === "file") totals.files++;
}
