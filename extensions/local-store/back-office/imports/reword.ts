import type { FindingGroup, ImportDigest } from "../../import/report/digest";

/** The command's messages name its flags. The admin has a form's fields in their place. */
const PHRASES: [RegExp, string][] = [
  [/with --decimal point or --decimal comma/, "under “Decimal mark”"],
  [/with --date-order dmy or --date-order mdy/, "under “Dates”"],
  [/(, as in| with) --encoding( windows-1251)?/, " under “Encoding”"],
  [/with --merge shop or --merge file/, "under “If the shop has changed since the export”"],
  [/--replace/, "“Replace”"],
  [/^Would import/, "This would import"],
];

export function reword(message: string): string {
  return PHRASES.reduce((text, [phrase, words]) => text.replace(phrase, words), message);
}

function rewordGroup(group: FindingGroup): FindingGroup {
  const findings = group.findings.map((one) => ({ ...one, message: reword(one.message) }));
  return { ...group, findings };
}

export function rewordDigest({ outcome, errors, warnings, changes }: ImportDigest): ImportDigest {
  return {
    changes,
    outcome: outcome.map(reword),
    errors: errors && rewordGroup(errors),
    warnings: warnings.map(rewordGroup),
  };
}
