/** Lists inside a cell. A backslash makes the separator after it part of the item: `AC\/DC`. */

const ESCAPE = /\\([\\,;|=/"])/g;

/** Splits at any of the separators. Escapes stay, so that the items can be split again. */
export function splitList(text: string, separators: string): string[] {
  const items: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === "\\") index++;
    else if (separators.includes(character)) {
      items.push(text.slice(start, index));
      start = index + 1;
    }
  }
  items.push(text.slice(start));
  return items;
}

export function unescapeItem(item: string): string {
  return item.replace(ESCAPE, "$1").trim();
}

export function escapeItem(item: string, separators: string): string {
  return item.replace(/[\\,;|=/"]/g, (character) =>
    character === "\\" || separators.includes(character) ? `\\${character}` : character,
  );
}

/** The items of a flat list. Blank ones are kept, since lists pair up by position. */
export function parseList(text: string, separators: string): string[] {
  return splitList(text, separators).map(unescapeItem);
}
