import { count } from "./count";
import type { Finding } from "./findings";
import type { ImportReport } from "./import-report";
import { describeOutcome, groupWarnings } from "./summary";

const FINDINGS_KEPT = 100;
const MESSAGE_LENGTH = 500;

export interface FindingGroup {
  heading: string;
  findings: Omit<Finding, "file">[];
  /** How many more there are. */
  rest: number;
}

/** The report of one file, small enough to store and to show whatever the file's size. */
export interface ImportDigest {
  outcome: string[];
  errors: FindingGroup | undefined;
  warnings: FindingGroup[];
}

function groupOf(heading: string, all: Finding[]): FindingGroup {
  const findings = all.slice(0, FINDINGS_KEPT).map(({ row, column, message }) => ({
    row,
    column,
    message: message.slice(0, MESSAGE_LENGTH),
  }));
  return { heading, findings, rest: all.length - findings.length };
}

export function digestOf(report: ImportReport): ImportDigest {
  const { errors, warnings } = report;
  const failed = errors.length > 0;
  return {
    outcome: failed ? [] : describeOutcome(report),
    errors: failed ? groupOf(count(errors.length, "error"), errors) : undefined,
    warnings: groupWarnings(warnings).map(({ heading, findings }) => groupOf(heading, findings)),
  };
}
