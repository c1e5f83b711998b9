import { UserError, type Shop } from "devanture/core";
import type { Store, StoreReport } from "../store";
import { addContentFindings, readContent } from "./content/content-files";
import type { GivenConventions } from "./products/conventions";
import { ProductFiles } from "./products/product-files";
import type { Reading } from "./reading";
import type { ContentSource, ProductSource } from "./recognise";
import { Findings } from "./report/findings";
import { reportOf, type ImportReport } from "./report/import-report";
import type { Progress } from "./report/progress";
import { StoreViews } from "./store-views";

export type Source = ProductSource | ContentSource;

export interface AttemptOptions extends GivenConventions {
  shops: Pick<Shop, "magentoStoreCode" | "locale">[];
  /** Of each kind that the files hold (products, pages, blocks), removes what they don't name. */
  replace?: boolean;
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
  { shops, decimal, dateOrder, replace = false, onProgress = () => {} }: AttemptOptions,
): Promise<ImportReport> {
  const findings = new Findings();
  const storeViews = new StoreViews(shops);
  const reading: Reading = { findings, format, storeViews, media, decimal, dateOrder };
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
    return keep();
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
  const written = await apply({
    catalog: productSources.length > 0 ? catalog : undefined,
    content: contentSources.length > 0 ? content : undefined,
    confirm,
  });
  const planned = { found: media.copies.size, copied: 0 };
  return reportOf(written, { files, findings, media: planned, content: content.records });
}
