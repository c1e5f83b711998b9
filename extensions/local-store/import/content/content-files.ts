import type { ContentProblem, ContentRecord, ContentReport } from "../../content/records";
import type { Reading } from "../reading";
import type { ContentSource } from "../recognise";
import type { Findings, Place } from "../report/findings";
import { headingOf } from "../sheet/row";
import type { ContentColumn } from "./columns";
import { readDocument } from "./read-document";
import { readContentSheet } from "./read-sheet";

/** Each page and block of an import, with the file that it comes from. */
export type ContentOrigins = Map<ContentRecord, ContentSource>;

function placeOf(
  record: ContentRecord,
  { text, table }: ContentSource,
  column: ContentColumn,
): Place {
  if (!table) return { file: text.file };
  return { file: text.file, row: record.row, column: headingOf(table, column) };
}

export async function readContent(
  sources: ContentSource[],
  reading: Reading,
): Promise<ContentOrigins> {
  const origins: ContentOrigins = new Map();
  const firstPlaces = new Map<string, string>();
  for (const source of sources) {
    const { kind, text, table } = source;
    const records = table
      ? await readContentSheet(table, kind, reading)
      : await readDocument(text, kind, reading);
    for (const record of records) {
      const key = JSON.stringify([kind, record.storeView, record.identifier]);
      const first = firstPlaces.get(key);
      if (first === undefined) {
        firstPlaces.set(key, table ? `${text.file} row ${record.row}` : text.file);
        origins.set(record, source);
      } else {
        const message = `the ${kind} "${record.identifier}" is already in ${first}. Keep one of the two, or import one after the other.`;
        reading.findings.fail(placeOf(record, source, "identifier"), message);
      }
    }
  }
  return origins;
}

export function addContentFindings(
  { errors, warnings }: ContentReport,
  origins: ContentOrigins,
  findings: Findings,
): void {
  function placeOfProblem({ record, field }: ContentProblem): Place {
    const source = origins.get(record);
    if (!source) throw new Error(`No file holds the ${record.kind} "${record.identifier}".`);
    const column = field === "content" || field === "title" ? field : "identifier";
    return placeOf(record, source, field === "sourceId" ? `${record.kind}_id` : column);
  }
  for (const problem of errors) findings.fail(placeOfProblem(problem), problem.message);
  for (const problem of warnings) findings.warn("other", placeOfProblem(problem), problem.message);
}
