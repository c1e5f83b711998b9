import type { Registry } from "../types/definition";
import { isColumn, withEqualWidths } from "./columns";
import { flatten, withItems, type Item } from "./item";
import { readPage } from "./read";
import { copyOf, trailTo, type Place } from "./tree";

/** New content of a type, with what it starts out holding. */
export function createItem(name: string, types: Registry): Item {
  const [item] = readPage(types.get(name)?.template ?? "", types).items;
  if (item?.type === name) return copyOf(item);
  throw new Error(
    `The template of "${name}" must be one element with data-content-type="${name}".`,
  );
}

/** The types that can be put in one of this type, or on the page. */
export function allowedIn(parent: string | undefined, types: Registry): string[] {
  const slot = types.get(parent ?? "")?.slot;
  if (parent && !slot) return [];
  if (slot?.only) return slot.only;
  const free = [...types.values()].filter(({ isPart }) => !isPart).map(({ name }) => name);
  return slot ? free.filter((name) => name !== "row" && !slot.except?.includes(name)) : free;
}

/** Only one of these shows at a time, so a drag cannot tell where it goes among them. */
export const showsInTurn = (type: string): boolean => type === "slide" || type === "tab-item";

/** Before Magento 2.4.5, a group held its columns itself, as a line now does. */
export function actsAs({ type, props }: Item): string {
  return type === "column-group" && props.items.some(isColumn) ? "column-line" : type;
}

/** Inside the selected item if it fits there, or else after it or the nearest item around it. */
export function placeFor(
  name: string,
  items: Item[],
  selectedId: string | undefined,
  types: Registry,
): Place | undefined {
  const trail = trailTo(items, selectedId);
  for (let depth = trail.length; depth >= 0; depth--) {
    const parent = trail[depth - 1];
    if (!allowedIn(parent && actsAs(parent), types).includes(name)) continue;
    const siblings = parent?.props.items ?? items;
    const after = trail[depth];
    return { parent, index: after ? siblings.indexOf(after) + 1 : siblings.length };
  }
  return undefined;
}

/** After a change: what was put straight on the page gets its row, and columns share their line. */
export function settle(before: Item[], after: Item[], types: Registry): Item[] {
  const wereOnPage = new Set(before.map(({ props }) => props.id));
  const columnsIn = ({ props }: Item): number => props.items.filter(isColumn).length;
  const counts = new Map(flatten(before).map((item) => [item.props.id, columnsIn(item)]));

  function share(item: Item): Item {
    const settled = withItems(item, item.props.items.map(share));
    const count = counts.get(item.props.id) ?? columnsIn(item);
    return count === columnsIn(item) ? settled : withEqualWidths(settled);
  }

  return after.map(share).map((item) => {
    if (wereOnPage.has(item.props.id) || types.get(item.type)?.standsAlone) return item;
    return withItems(createItem("row", types), [item]);
  });
}
