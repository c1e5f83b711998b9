import { lookup } from "mrmime";
import type { ImageRecord, ProductRecord } from "../../catalog/records";
import { parseList } from "../cells/list";
import { plainText } from "../cells/text";
import { photoNameOf } from "../media/paths";
import type { MediaPlan } from "../media/plan";
import type { ProductColumn, ProductRow } from "./columns";

type Photos = Pick<ProductRecord, "mainImage" | "additionalImages">;

interface Photo extends ImageRecord {
  found: boolean;
}

/** What Magento writes for a product with no photo. */
const NO_PHOTO = /^\/?no_selection$/;

const imageOf = ({ path, label }: Photo): ImageRecord => ({ path, label });

/** So that a sheet can't publish the accounts that lie beside the photos. */
function mayBeImage(path: string): boolean {
  return (
    !/\.\w+$/.test(path) || /\.(jfif|hif)$/i.test(path) || !!lookup(path)?.startsWith("image/")
  );
}

function readNamed(row: ProductRow, media: MediaPlan): [Photo | null | undefined, Photo[]?] {
  const photoOf = (column: ProductColumn, text: string, label?: string | null): Photo => {
    const name = photoNameOf(text);
    const found = mayBeImage(name.path) && media.include(name);
    if (!found) row.warn("missing-photo", column, `"${text}"`);
    return { path: name.path, label: label || null, found };
  };

  const mainColumn = row.text("base_image") === "" ? "small_image" : "base_image";
  const main = row.read(mainColumn, (text) =>
    NO_PHOTO.test(text) ? null : photoOf(mainColumn, text, row.read("base_image_label", plainText)),
  );
  const additional = row.readList("additional_images", (text) => {
    const hidden = parseList(row.text("hide_from_product_page"), ",;");
    const separator = text.includes(";") && !text.includes(",") ? ",;" : ",";
    const labels = row.readList("additional_image_labels", (all) => parseList(all, separator));
    return parseList(text, ",;\n").flatMap((item, index) => {
      if (item === "" || NO_PHOTO.test(item) || hidden.includes(item)) return [];
      return photoOf("additional_images", item, plainText(labels?.[index] ?? ""));
    });
  });
  return [main, additional];
}

/**
 * A product that has some of its photos shows those alone. One that has none keeps their names,
 * since its files are then likely to come later, or to be served from another origin.
 */
export function readPhotos(row: ProductRow, media: MediaPlan): Photos {
  const [main, additional] = readNamed(row, media);
  const named = new Map<string, Photo>();
  for (const photo of [main ?? [], additional ?? []].flat()) {
    named.set(photo.path, { ...photo, label: named.get(photo.path)?.label ?? photo.label });
  }
  const found = [...named.values()].filter((photo) => photo.found);
  const shown = (found.length > 0 ? found : [...named.values()]).map(imageOf);
  return {
    mainImage: main && shown.shift(),
    additionalImages: additional && shown,
  };
}
