/** Each function here is the inverse of one in `import/cells`. */
import type { ImageRecord, ProductRecord } from "../catalog/records";
import { ROOT_CATEGORY } from "../import/cells/categories";
import { guardItem } from "../import/cells/guard";
import { escapeItem } from "../import/cells/list";
import { readsBothWays } from "../import/cells/number";
import { encodePlainText } from "../import/cells/text";
import { PHOTO_FOLDER, photoNameOf } from "../import/media/paths";

const plain = new Intl.NumberFormat("en", { useGrouping: false, maximumFractionDigits: 20 });

/** 1.234 could be a thousand and more, but 1.2340 can't. */
function unambiguous(number: string): string {
  return readsBothWays(number) ? `${number}0` : number;
}

export function formatNumber(value: number): string {
  return unambiguous(plain.format(value));
}

export function formatPrice(minorUnits: number, decimals: number): string {
  if (decimals === 0) return String(minorUnits);
  const digits = String(minorUnits).padStart(decimals + 1, "0");
  return unambiguous(`${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`);
}

export function formatList(items: string[], escaped: string = ","): string {
  return items.map((item) => escapeItem(item, escaped)).join(",");
}

export function formatCategories(paths: string[][]): string {
  const nameOf = (name: string): string => escapeItem(encodePlainText(name), ",/");
  return paths.map((names) => [ROOT_CATEGORY, ...names.map(nameOf)].join("/")).join(",");
}

const pairItem = (text: string): string => escapeItem(guardItem(text), ',|"');

export function formatPairs(pairs: Record<string, string | string[]>): string {
  const valuesOf = (values: string[]): string =>
    values.map(encodePlainText).map(pairItem).join("|");
  return Object.entries(pairs)
    .map(([code, values]) => `${code}=${valuesOf([values].flat())}`)
    .join(",");
}

export function formatVariants(variants: ProductRecord["variants"] = []): string {
  return variants
    .map(({ sku, selection }) => `sku=${pairItem(sku)},${formatPairs(selection)}`)
    .join("|");
}

export function formatMembers(members: ProductRecord["members"] = []): string {
  return members
    .map(({ sku, quantity }) => `${escapeItem(sku, ",=")}=${plain.format(quantity)}`)
    .join(",");
}

/** In Magento's short form, unless that would be read as another file. */
export function formatPhoto({ path }: ImageRecord): string {
  const short = `/${path.slice(PHOTO_FOLDER.length)}`;
  const isFiled = path.startsWith(PHOTO_FOLDER) && photoNameOf(short).path === path;
  return isFiled ? short : `/media/${path}`;
}

export function formatLabels(images: ImageRecord[]): string {
  if (images.every(({ label }) => !label)) return "";
  const labels = images.map(({ label }) => encodePlainText(label ?? ""));
  return formatList(labels, ",;");
}
