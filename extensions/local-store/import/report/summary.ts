import { groupChanges, type Change } from "./change-list";
import { count } from "./count";
import type { Finding, Warning, WarningKind } from "./findings";
import type { Counts, ImportReport } from "./import-report";

const ERRORS_LISTED = 100;
const CHANGES_LISTED = 100;
const WARNINGS_LISTED = 5;

const HEADINGS: Record<WarningKind, (amount: number) => string> = {
  "unsold-type": (n) => `${count(n, "product")} skipped, of a type that the shop doesn't sell yet`,
  "unread-column": (n) => `${count(n, "column")} not read`,
  "missing-photo": (n) => `${count(n, "photo")} not found`,
  "missing-file": (n) => `${count(n, "file")} named by content but not found`,
  "unused-store-view": (n) => `${count(n, "store view")} with no shop`,
  "rounded-price": (n) => `${count(n, "price")} rounded`,
  "not-applied": (n) => `${count(n, "value")} not applied`,
  altered: (n) => `${count(n, "value")} not taken as written`,
  other: (n) => `${count(n, "thing")} to check`,
};

/** `products.csv row 14, price: "abc" is not a number.` It is one line, whatever the file held. */
export function describe({ file, row, column, message }: Finding): string {
  const place = `${file}${row ? ` row ${row}` : ""}${column ? `, column ${column}` : ""}`;
  return `${place}: ${message}`.replace(/[\p{Cc}\u2028\u2029]+/gu, " ");
}

function list(findings: Finding[], limit: number): string[] {
  const lines = findings.slice(0, limit).map((finding) => `  ${describe(finding)}`);
  const rest = findings.length - lines.length;
  return rest > 0
    ? [...lines, `  …and ${count(rest, "more", "more")}: --verbose lists all.`]
    : lines;
}

export function groupWarnings(warnings: Warning[]): { heading: string; findings: Finding[] }[] {
  return Object.entries(HEADINGS).flatMap(([kind, headingOf]) => {
    const findings = warnings.filter((warning) => warning.kind === kind);
    return findings.length > 0 ? { heading: headingOf(findings.length), findings } : [];
  });
}

export function describeWarnings(warnings: Warning[], verbose: boolean): string[] {
  return groupWarnings(warnings).flatMap(({ heading, findings }) => [
    `Warning: ${heading}`,
    ...list(findings, verbose ? Infinity : WARNINGS_LISTED),
  ]);
}

export function describeChanges(changes: Change[], verbose: boolean): string[] {
  return groupChanges(changes).flatMap(({ heading, findings }) => [
    `${heading}:`,
    ...list(findings, verbose ? Infinity : CHANGES_LISTED),
  ]);
}

export function describeErrors(errors: Finding[], verbose: boolean): string[] {
  const heading = `Nothing was changed, because of ${count(errors.length, "error")}:`;
  return [heading, ...list(errors, verbose ? Infinity : ERRORS_LISTED)];
}

function changes({ created, updated, unchanged, removed }: Counts): string {
  return Object.entries({ new: created, updated, unchanged, removed })
    .filter(([, amount], index) => index < 2 || amount > 0)
    .map(([word, amount]) => count(amount, word, word))
    .join(", ");
}

/** What an import without errors did, or would have done. */
export function describeOutcome({ committed, products, content, media }: ImportReport): string[] {
  const verb = committed ? "Imported" : "Would import";
  const lines: string[] = [];
  if (products) {
    const total = count(products.created + products.updated + products.unchanged, "product");
    lines.push(`${verb} ${total}: ${changes(products)}.`);
  }
  if (content) {
    const kinds = [
      content.pages > 0 && count(content.pages, "page"),
      content.blocks > 0 && count(content.blocks, "block"),
    ];
    lines.push(`${verb} ${kinds.filter(Boolean).join(" and ")}: ${changes(content)}.`);
  }
  if (media.found > 0) {
    const copied = committed ? `: ${count(media.copied, "new or changed", "new or changed")}` : "";
    lines.push(`${verb} ${count(media.found, "media file")}${copied}.`);
  }
  if (products?.demoLeft) {
    const left = count(products.demoLeft, "demo product");
    lines.push(
      `The shop ${committed ? "still has" : "would keep"} ${left}. To remove the demo, import your whole catalogue with --replace.`,
    );
  }
  return committed ? lines : [...lines, "This was a dry run: nothing was changed."];
}
