import type { ContentRecord } from "../../content/records";
import type { StoreReport } from "../../store";
import type { Change } from "./change-list";
import type { Finding, Findings, Place, Warning } from "./findings";

export interface Counts {
  created: number;
  updated: number;
  unchanged: number;
  removed: number;
}

export interface ImportReport {
  /** False after a dry run, and whenever there are errors. */
  committed: boolean;
  /** Each is there when the files held that. */
  products?: Counts & { demoLeft: number };
  content?: Counts & { pages: number; blocks: number };
  /** The files found in the `--media` folder, and those of them that were new or had changed. */
  media: { found: number; copied: number };
  /** In the order of the files and of their rows. */
  errors: Finding[];
  warnings: Warning[];
  /** Each value that changes, and each thing that comes or goes. */
  changes: Change[];
}

interface Outcome {
  files: string[];
  findings: Findings;
  media: ImportReport["media"];
  content: ContentRecord[];
  unchangedContent: number;
  changes: Change[];
}

function countsOf({ created, updated, unchanged, removed }: Counts): Counts {
  return { created, updated, unchanged, removed };
}

export function reportOf(written: StoreReport, outcome: Outcome): ImportReport {
  const { catalog, content, committed } = written;
  const { files, findings, media, changes, unchangedContent: unchanged } = outcome;
  const inOrder = (a: Place, b: Place): number =>
    files.indexOf(a.file) - files.indexOf(b.file) || (a.row ?? 0) - (b.row ?? 0);
  const pages = outcome.content.filter(({ kind }) => kind === "page").length;
  return {
    committed,
    products: catalog && { ...countsOf(catalog), demoLeft: catalog.demoProductsLeft },
    content: content && {
      ...countsOf({ ...content, updated: content.updated - unchanged, unchanged }),
      pages,
      blocks: outcome.content.length - pages,
    },
    media,
    changes,
    errors: findings.errors.toSorted(inOrder),
    warnings: findings.warnings.toSorted(inOrder),
  };
}
