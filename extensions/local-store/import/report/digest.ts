import { groupChanges } from "./change-list";
import { count } from "./count";
import type { Finding } from "./findings";
import type { ImportReport } from "./import-report";
import { describeOutcome, groupWarnings } from "./summary";

const FINDINGS_KEPT = 100;
const CHANGES_KEPT = 3000;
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
  /** What a dry run found that the import would do. */
  changes?: FindingGroup[];
}

function groupOf(heading: string, all: Finding[], kept: number = FINDINGS_KEPT): FindingGroup {
  const findings = all.slice(0, kept).map(({ row, column, message }) => ({
    row,
    column,
    message: message.slice(0, MESSAGE_LENGTH),
  }));
  return { heading, findings, rest: all.length - findings.length };
}

export function digestOf(report: ImportReport): ImportDigest {
  const { errors, warnings } = report;
  const failed = errors.length > 0;
  const changes = failed || report.committed ? [] : groupChanges(report.changes);
  const share = Math.max(FINDINGS_KEPT, Math.floor(CHANGES_KEPT / changes.length));
  return {
    changes: changes.map(({ heading, findings }) => groupOf(heading, findings, share)),
    outcome: failed ? [] : describeOutcome(report),
    errors: failed ? groupOf(count(errors.length, "error"), errors) : undefined,
    warnings: groupWarnings(warnings).map(({ heading, findings }) => groupOf(heading, findings)),
  };
}
