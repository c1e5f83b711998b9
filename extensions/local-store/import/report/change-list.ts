import { count } from "./count";
import type { Finding, Place } from "./findings";

export type ChangeKind = "removed" | "changed" | "kept" | "added";

export interface Change extends Finding {
  kind: ChangeKind;
}

const SHOWN = 70;
const LEAD = 20;

/** Two values for a message. Of long ones, the part where they start to differ. */
export function contrast(first: string, second: string): [string, string] {
  let same = 0;
  while (same < first.length && first[same] === second[same]) same++;
  const start = Math.max(first.length, second.length) > SHOWN ? Math.max(0, same - LEAD) : 0;
  const show = (text: string): string => {
    if (text === "") return "nothing";
    const part = text.slice(start, start + SHOWN).replace(/\s+/g, " ");
    return `"${start > 0 ? "…" : ""}${part}${start + SHOWN < text.length ? "…" : ""}"`;
  };
  return [show(first), show(second)];
}

/** What an import does to the shop, value by value. */
export class ChangeList {
  readonly all: Change[] = [];

  add(kind: ChangeKind, place: Place, message: string): void {
    this.all.push({ kind, ...place, message });
  }

  /** Adds nothing if the two are the same. */
  compare(place: Place, subject: string, before: string, after: string): void {
    if (before === after) return;
    const [from, to] = contrast(before, after);
    this.add("changed", place, `${subject}: ${from} → ${to}`);
  }
}

const HEADINGS: Record<ChangeKind, (amount: number, column?: string) => string> = {
  removed: (n) => `${count(n, "thing")} to remove`,
  changed: (n, column) => `${count(n, "change")}${column ? ` of ${column}` : " of order"}`,
  kept: (n) => `${count(n, "value")} kept, as the shop has changed since the export`,
  added: (n) => `${count(n, "thing")} to add`,
};

/** What would be lost comes first. Changes go by column, so that a thousand of one hide no other. */
export function groupChanges(changes: Change[]): { heading: string; findings: Finding[] }[] {
  return Object.entries(HEADINGS).flatMap(([kind, headingOf]) => {
    const groups = new Map<string | undefined, Finding[]>();
    for (const change of changes.filter((one) => one.kind === kind)) {
      const column = kind === "changed" ? change.column : undefined;
      const group = groups.get(column) ?? [];
      groups.set(column, group);
      group.push(change);
    }
    return [...groups].map(([column, findings]) => ({
      heading: headingOf(findings.length, column),
      findings,
    }));
  });
}
