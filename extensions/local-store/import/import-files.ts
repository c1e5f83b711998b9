import { UserError, type Shop } from "devanture/core";
import type { MediaSettings } from "devanture/media";
import type { Store, StoreReport } from "../store";
import { priceFormatOf } from "./cells/price";
import { addContentFindings, readContent } from "./content/content-files";
import { openDestination } from "./media/destination";
import { MediaPlan } from "./media/plan";
import type { GivenConventions } from "./products/conventions";
import { ProductFiles } from "./products/product-files";
import type { Reading } from "./reading";
import { recognise, type RecognitionOptions } from "./recognise";
import { Findings } from "./report/findings";
import { reportOf, type ImportReport } from "./report/import-report";
import type { Progress } from "./report/progress";
import { StoreViews } from "./store-views";

export interface ImportOptions extends RecognitionOptions, GivenConventions {
  /** Where the shop keeps its media. */
  settings: MediaSettings;
  /** The ISO 4217 code of the catalogue's prices. */
  currency: string;
  shops: Pick<Shop, "magentoStoreCode" | "locale">[];
  /** The folder from which photos, and the files that content names, are copied. */
  media?: string;
  /** Checks everything, and changes nothing. */
  dryRun?: boolean;
  /** Of each kind that the files hold (products, pages, blocks), removes what they don't name. */
  replace?: boolean;
  onProgress?: (progress: Progress) => void;
}

/**
 * Imports files as one change. Bad rows come back in the report, and a file that can't be read at
 * all throws a `UserError`. Either way, the store and its media stay as they were.
 */
export async function importFiles(
  store: Store,
  files: string[],
  options: ImportOptions,
): Promise<ImportReport> {
  const { dryRun = false, replace = false, onProgress = () => {} } = options;
  const findings = new Findings();
  const { has, staging } = await openDestination(options.settings);
  const reading: Reading = {
    findings,
    format: priceFormatOf(options.currency),
    storeViews: new StoreViews(options.shops),
    media: new MediaPlan(has, options.media),
    decimal: options.decimal,
    dateOrder: options.dateOrder,
  };
  const sources = [];
  for (const file of new Set(files)) sources.push(await recognise(file, reading.format, options));
  const productSources = sources.filter((source) => source.kind === "product");
  const contentSources = sources.filter((source) => source.kind !== "product");
  const products = new ProductFiles(productSources, reading);
  const origins = await readContent(contentSources, reading);

  async function confirm({ catalog, content }: StoreReport): Promise<boolean> {
    if (catalog) products.addFindings(catalog);
    if (content) addContentFindings(content, origins, findings);
    if (findings.errors.length > 0) return false;
    if (catalog && catalog.removed > 0 && catalog.created + catalog.updated === 0) {
      throw new UserError("No product here can be sold, so --replace would empty the catalogue.");
    }
    if (dryRun) return false;
    const { copies } = reading.media;
    await staging.prepare(copies, (done) => {
      onProgress({ step: "copying", done, share: done / copies.size });
    });
    onProgress({ step: "saving" });
    return true;
  }

  const catalog = {
    products: products.records((done, share) => onProgress({ step: "reading", done, share })),
    nameRow: (row: number) => products.nameRow(row),
    replace,
  };
  const content = {
    records: [...origins.keys()],
    replace: replace ? [...new Set(contentSources.map(({ kind }) => kind))] : [],
  };
  try {
    const written = await store.write({
      catalog: productSources.length > 0 ? catalog : undefined,
      content: contentSources.length > 0 ? content : undefined,
      confirm,
    });
    const copied = written.committed ? await staging.publish() : 0;
    const media = { found: reading.media.copies.size, copied };
    return reportOf(written, { files, findings, media, content: content.records });
  } finally {
    await staging.discard();
  }
}
