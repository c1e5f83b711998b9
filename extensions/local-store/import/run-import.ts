import { limitHeapGrowth, UserError, type CommandInput } from "devanture/core";
import currencies from "~/config/currencies";
import sales from "~/config/sales";
import { openStore } from "../open-store";
import { importFiles, type ImportOptions } from "./import-files";
import { MERGE_MODES } from "./products/merge-mode";
import type { ImportReport } from "./report/import-report";
import { ProgressDisplay, type Output } from "./report/progress";
import {
  describeChanges,
  describeErrors,
  describeOutcome,
  describeWarnings,
} from "./report/summary";

type Given = CommandInput["options"][string];

const textOf = (given: Given): string | undefined =>
  typeof given === "string" ? given : undefined;

function choice<T extends string>(
  flag: string,
  given: Given,
  allowed: readonly T[],
): T | undefined {
  const chosen = allowed.find((value) => value === textOf(given)?.toLowerCase());
  if (chosen || given === undefined) return chosen;
  throw new UserError(`${flag} must be ${allowed.join(" or ")}, but is ${JSON.stringify(given)}.`);
}

function importOptionsOf({ options, config }: CommandInput): ImportOptions {
  return {
    settings: config.settings,
    shops: config.shops,
    currency: currencies.base,
    taxClasses: Object.values(sales.taxRates).flatMap((rates) => Object.keys(rates)),
    merge: choice("--merge", options.merge, MERGE_MODES),
    media: textOf(options.media),
    dryRun: options.dryRun === true,
    replace: options.replace === true,
    encoding: textOf(options.encoding),
    as: choice("--as", options.as, ["page", "block"]),
    decimal: choice("--decimal", options.decimal, ["point", "comma"]),
    dateOrder: choice("--date-order", options.dateOrder, ["dmy", "mdy"]),
  };
}

/** Does what the command line asks, and leaves the telling to its caller. */
export async function importAsAsked(
  input: CommandInput,
  onProgress: ImportOptions["onProgress"],
): Promise<ImportReport> {
  // A large file makes garbage fast, and V8 would let it pile up to four times what is in use.
  limitHeapGrowth(100);
  const options = { ...importOptionsOf(input), onProgress };
  const store = await openStore(input.config.settings);
  return importFiles(store, input.args, options).finally(() => store.close());
}

/** `devanture import`. Progress goes to standard error, so that the report can be saved alone. */
export async function runImport(
  input: CommandInput,
  { stdout, stderr }: { stdout: Output; stderr: Output } = process,
): Promise<void> {
  const display = new ProgressDisplay(stderr);
  const report = await importAsAsked(input, display.update.bind(display)).finally(() =>
    display.end(),
  );

  const verbose = input.options.verbose === true;
  const isPreview = !report.committed && report.errors.length === 0;
  // Otherwise a real import says only what it left alone, which its counts don't show.
  const listed = report.changes.filter(
    ({ kind }) => isPreview || (report.committed && kind === "kept"),
  );
  const lines = [
    ...describeChanges(listed, verbose),
    ...describeWarnings(report.warnings, verbose),
  ];
  const lacksMedia = report.warnings.some(({ kind }) => kind.startsWith("missing-"));
  if (lacksMedia && input.options.media === undefined) {
    lines.push("To bring the missing files in, name their folder with --media.");
  }
  if (report.errors.length === 0) lines.push(...describeOutcome(report));
  if (lines.length > 0) stdout.write(`${lines.join("\n")}\n`);
  if (report.errors.length > 0)
    throw new UserError(describeErrors(report.errors, verbose).join("\n"));
}
