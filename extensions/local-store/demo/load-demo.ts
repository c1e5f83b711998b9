import { openMediaStore, type MediaSettings } from "devanture/media";
import type { Store } from "../store";
import { attributeRecords } from "./catalog/attributes";
import { categoryRecords } from "./catalog/categories";
import { DEPARTMENT_PICTURES } from "./catalog/department-pictures";
import { productPictures } from "./catalog/gallery";
import { productRecords } from "./catalog/product-records";
import { PRODUCTS } from "./catalog/products";
import { contentRecords } from "./content/records";
import { SCENES } from "./content/scenes";
import { savePictures } from "./pictures";

interface DemoOptions {
  store: Store;
  config: { settings: MediaSettings };
}

/**
 * Fills an empty store with a homeware shop. The records go in last and in one transaction, so an
 * interrupted run leaves the store empty and the next start finishes the job.
 */
export async function loadDemo({ store, config }: DemoOptions): Promise<void> {
  await savePictures(
    [
      ...Object.values(SCENES),
      ...Object.values(DEPARTMENT_PICTURES),
      ...PRODUCTS.flatMap(productPictures),
    ],
    openMediaStore(config.settings),
  );
  const report = await store.write({
    // Drawing takes a few seconds, in which an import or another instance may have come first.
    onlyIfEmpty: true,
    catalog: {
      products: productRecords(PRODUCTS),
      categories: categoryRecords(),
      attributes: attributeRecords(),
      demo: true,
    },
    content: { records: contentRecords(), demo: true },
  });
  if (report.catalog && !report.committed) {
    const errors = [...(report.catalog?.errors ?? []), ...(report.content?.errors ?? [])];
    const reasons = errors.map(({ field, message }) => `${field}: ${message}`);
    throw new Error(`The demo shop was refused. ${reasons.join(" ")}`);
  }
}
