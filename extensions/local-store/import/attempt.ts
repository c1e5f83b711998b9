import { UserError, type Shop } from "devanture/core";
import type { Database } from "../database/schema";
import type { Store, StoreReport } from "../store";
import { addContentFindings, readContent } from "./content/content-files";
import type { GivenConventions } from "./products/conventions";
import { ImportedEdits } from "./products/imported-edits";
import type { MergeMode } from "./products/merge-mode";
import { ProductFiles } from "./products/product-files";
import type { Reading } from "./reading";
import type { ContentSource, ProductSource } from "./recognise";
import { ChangeList } from "./report/change-list";
import { Findings } from "./report/findings";
import { reportOf, type ImportReport } from "./report/import-report";
import type { Progress } from "./report/progress";
import { compareCategories, compareContents, contentKeyOf } from "./report/shop-changes";
import { readOutline, warnOfLostBlocks, type ShopOutline } from "./report/shop-changes";
import { StoreViews } from "./store-views";

export type Source = ProductSource | ContentSource;

export interface AttemptOptions extends GivenConventions {
  shops: Pick<Shop, "magentoStoreCode" | "locale">[];
  /** The tax classes that have a rate of their own. */
  taxClasses?: string[];
  /** Of each kind that the files hold (products, pages, blocks), removes what they don't name. */
  replace?: boolean;
  /** Checks everything, and changes nothing. */
  dryRun?: boolean;
  /** `strict` by default, and `off` with `replace`, which restores an export. */
  merge?: MergeMode;
  onProgress?: (progress: Progress) => void;
}

interface Attempt extends Pick<Reading, "format" | "media"> {
  files: string[];
  sources: Source[];
  apply: Store["write"];
  /** Asked once every row has proved sound. */
  keep(): Promise<boolean>;
}

/** Reads the sources from their start into one change. It plans the media, and copies none. */
export async function attemptImport(
  { files, sources, format, media, apply, keep }: Attempt,
  options: AttemptOptions,
): Promise<ImportReport> {
  const { decimal, dateOrder, replace = false, onProgress = () => {} } = options;
  const findings = new Findings();
  const changes = new ChangeList();
  const storeViews = new StoreViews(options.shops);
  const taxClasses = options.taxClasses?.map((name) => name.toLowerCase()) ?? [];
  const reading: Reading = { findings, format, storeViews, taxClasses, media, decimal, dateOrder };
  const productSources = sources.filter((source) => source.kind === "product");
  const contentSources = sources.filter((source) => source.kind !== "product");
  const mode = options.merge ?? (replace ? "off" : "strict");
  const products = new ProductFiles(productSources, reading, {
    mode,
    replace,
    changes,
    listsAdditions: options.dryRun === true,
  });
  const origins = await readContent(contentSources, reading);

  // Replacing the demo's products takes its pages too.
  const touchesContent = replace || contentSources.length > 0;
  let before: ShopOutline = { categories: new Map(), contents: new Map() };
  let unchangedContent = 0;
  let imported: ImportedEdits | undefined;

  async function listOtherChanges(trx: Database): Promise<void> {
    const after = await readOutline(trx, touchesContent);
    const elsewhere = { file: files[0] ?? "" };
    const named = new Map(
      [...origins].map(([record, { text, table }]) => [
        contentKeyOf(record),
        { file: text.file, row: table && record.row },
      ]),
    );
    compareCategories(before, after, elsewhere, changes);
    warnOfLostBlocks(before, after, elsewhere, findings);
    unchangedContent = compareContents(before, after, { named, elsewhere }, changes);
  }

  async function confirm({ catalog, content }: StoreReport, trx: Database): Promise<boolean> {
    if (catalog) products.addFindings(catalog);
    if (content) addContentFindings(content, origins, findings);
    if (findings.errors.length > 0) return false;
    if (catalog?.removed && catalog.created + catalog.updated + catalog.unchanged === 0) {
      throw new UserError("No product here can be sold, so --replace would empty the catalogue.");
    }
    await listOtherChanges(trx);
    await imported?.save();
    return keep();
  }

  const onRead = (done: number, share: number): void =>
    onProgress({ step: "reading", done, share });
  const topCategories = (): Set<string> =>
    new Set([...before.categories.values()].map(([top = ""]) => top.toLowerCase()));
  const content = {
    records: [...origins.keys()],
    replace: replace ? [...new Set(contentSources.map(({ kind }) => kind))] : [],
  };
  const written = await apply({
    async begin(trx) {
      before = await readOutline(trx, touchesContent);
    },
    catalog:
      productSources.length > 0
        ? async (trx) =>
            products.change((imported = new ImportedEdits(trx)), topCategories(), onRead)
        : undefined,
    content: contentSources.length > 0 ? content : undefined,
    confirm,
  });
  return reportOf(written, {
    files,
    findings,
    changes: changes.all,
    media: { found: media.copies.size, copied: 0 },
    content: content.records,
    unchangedContent,
  });
}
