import { CellError, quoted } from "./cell-error";
import { splitList, unescapeItem } from "./list";
import { plainText } from "./text";

/** The root of Magento's tree, which shoppers never see. */
export const ROOT_CATEGORY = "Default Category";

const ROOTS = /^(default category|root catalog|catégorie par défaut)$/i;
const MAX_DEPTH = 20;

/** Other shops write `Men > Tops`. In Magento's paths, which have a slash, `>` is part of a name. */
function levelsOf(path: string): string[] {
  const levels = splitList(path, "/");
  return levels.length > 1 ? levels : path.split(" > ");
}

function namesOf(path: string): string[] {
  const names = levelsOf(path).map((name) => plainText(unescapeItem(name)));
  const [first = "", ...rest] = names.filter(Boolean);
  if (rest.length > MAX_DEPTH) {
    throw new CellError(`${quoted(path)} is more than ${MAX_DEPTH} categories deep.`);
  }
  return first === "" || ROOTS.test(first) ? rest : [first, ...rest];
}

/** `Default Category/Men/Tops,Sale` is `[["Men", "Tops"], ["Sale"]]`. */
export function parseCategories(text: string): string[][] {
  return splitList(text, ",")
    .map(namesOf)
    .filter((names) => names.length > 0);
}
