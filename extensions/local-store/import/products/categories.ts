import { certainPaths, isUsualRoot, parseCategories, type KnownNames } from "../cells/categories";
import { quoted } from "../cells/cell-error";
import type { ProductRow } from "./columns";

/** Says wherever a path is read in a way that its file did not spell out. */
export function readCategories(row: ProductRow, known: KnownNames): string[][] | undefined {
  const tell = (message: string): void => row.warn("altered", "categories", message);
  return row.readList("categories", (text) => {
    for (const [first = ""] of known.roots.size > 0 ? certainPaths(text) : []) {
      if (isUsualRoot(first) || !known.roots.has(first.toLowerCase())) continue;
      tell(
        `${quoted(first)} is taken for Magento's root category, which shoppers don't see. To keep it, start its paths with "Default Category/".`,
      );
    }
    return parseCategories(text, known, (path) =>
      tell(
        `${quoted(path)} is read as one category, with a comma in its name. For two, put no space after the comma.`,
      ),
    );
  });
}
