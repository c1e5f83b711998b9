import { CellError, quoted } from "./cell-error";
import { splitList, unescapeItem } from "./list";
import { plainText } from "./text";

/** The root of Magento's tree, which shoppers never see. */
export const ROOT_CATEGORY = "Default Category";

const USUAL_ROOT = /^(default category|root catalog|root category|catégorie par défaut)$/i;
const CONJUNCTION = /\s(&|and|et|und)\s/i;
const MAX_DEPTH = 20;

/** What the rest of a file, and the shop, tell of the first name of a path. In lower case. */
export interface KnownNames {
  /** Magento's roots, beside the usual ones. */
  roots: ReadonlySet<string>;
  /** Categories at the top of the tree. */
  tops: ReadonlySet<string>;
}

export const isUsualRoot = (name: string): boolean => USUAL_ROOT.test(name);

const isRoot = (name: string, { roots }: KnownNames): boolean =>
  isUsualRoot(name) || roots.has(name.toLowerCase());

/** Other shops write `Men > Tops`. In Magento's paths, which have a slash, `>` is part of a name. */
function levelsOf(path: string): string[] {
  const levels = splitList(path, "/");
  return (levels.length > 1 ? levels : path.split(" > "))
    .map((name) => plainText(unescapeItem(name)))
    .filter(Boolean);
}

/** The comma of `Tools, Nails` or of `1,5 l`. Magento puts no space after one that ends a path. */
const isDoubtfulComma = (before: string, after: string): boolean =>
  /^\s+\S/.test(after) || (/\d$/.test(before) && /^\d/.test(after));

/** The levels of each path that surely starts where it seems to. */
export function certainPaths(text: string): string[][] {
  return splitList(text, ",")
    .filter((piece, index, all) => index === 0 || !isDoubtfulComma(all[index - 1] ?? "", piece))
    .map(levelsOf)
    .filter((levels) => levels.length > 0);
}

export function hasDoubtfulComma(text: string): boolean {
  return /,\s|\d,\d/.test(text) && /\/| > /.test(text);
}

function continuesName(path: string, piece: string, known: KnownNames): boolean {
  if (!isDoubtfulComma(path, piece)) return false;
  const [first = "", ...below] = levelsOf(path);
  const [next = ""] = levelsOf(piece);
  if (below.length === 0 || isRoot(next, known) || known.tops.has(next.toLowerCase())) return false;
  // Where paths start with the root, a piece without it starts none. "A, B & C" is one name anywhere.
  return isRoot(first, known) || CONJUNCTION.test(next);
}

function namesOf(path: string, known: KnownNames): string[] {
  const [first = "", ...rest] = levelsOf(path);
  if (rest.length > MAX_DEPTH) {
    throw new CellError(`${quoted(path)} is more than ${MAX_DEPTH} categories deep.`);
  }
  return first === "" || isRoot(first, known) ? rest : [first, ...rest];
}

/**
 * `Default Category/Men/Tops,Sale` is `[["Men", "Tops"], ["Sale"]]`. `onJoin` is told of each path
 * in which a bare comma is taken as part of a name.
 */
export function parseCategories(
  text: string,
  known: KnownNames,
  onJoin: (path: string) => void,
): string[][] {
  const paths: { text: string; isJoined: boolean }[] = [];
  for (const piece of splitList(text, ",")) {
    const last = paths.at(-1);
    if (last && continuesName(last.text, piece, known)) {
      Object.assign(last, { text: `${last.text},${piece}`, isJoined: true });
    } else paths.push({ text: piece, isJoined: false });
  }
  for (const path of paths) if (path.isJoined) onJoin(path.text.trim());
  return paths.map((path) => namesOf(path.text, known)).filter((names) => names.length > 0);
}
