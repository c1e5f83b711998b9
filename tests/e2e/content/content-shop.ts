import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { stringify } from "csv-stringify/sync";
import sharp from "sharp";
import { testOn, workerFolder } from "../../support/e2e";

interface Content {
  pages: Record<string, string>;
  blocks?: Record<string, string>;
  project?: string;
}

/** Mug 1 to Mug 8, whose SKUs are M1 to M8 and whose prices are 10 to 80. */
const products = Array.from({ length: 8 }, (_, index) => ({
  sku: `M${index + 1}`,
  product_type: "simple",
  name: `Mug ${index + 1}`,
  price: (index + 1) * 10,
  additional_attributes: `new=${index < 2 ? "Yes" : "No"}`,
}));

const IMAGES = { "wide.png": [2000, 500], "tall.png": [400, 600], "icon.png": [40, 20] };

const rowsOf = (documents: Record<string, string>, more = {}) =>
  Object.entries(documents).map(([identifier, content]) => ({
    identifier,
    title: `Title of ${identifier}`,
    content,
    ...more,
  }));

/** A `test` on a shop that has this content, the mugs and the images. */
export function testOnContent({ pages, blocks = { unused: "Unused" }, project }: Content) {
  return testOn(async () => {
    const folder = workerFolder();
    const sheets = {
      products,
      pages: rowsOf(pages, { page_layout: "1column", content_heading: "Heading" }),
      blocks: rowsOf(blocks),
    };
    const files = Object.entries(sheets).map(([name, rows]) => {
      const file = path.join(folder, `${name}.csv`);
      writeFileSync(file, stringify(rows, { header: true }));
      return file;
    });

    const media = path.join(folder, "media");
    mkdirSync(media);
    for (const [name, [width, height]] of Object.entries(IMAGES)) {
      const create = { width: width!, height: height!, channels: 3 as const, background: "tan" };
      await sharp({ create }).toFile(path.join(media, name));
    }
    return { project, imports: [[...files, "--media", media]] };
  });
}
