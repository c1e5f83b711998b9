import { withItems, type Item } from "./item";
import { randomId } from "./random-id";

/** A place among the children of an item, or of the page when `parent` is undefined. */
export interface Place {
  parent: Item | undefined;
  index: number;
}

/** From the outermost item down to this one. Empty when the page doesn't have it. */
export function trailTo(items: Item[], id: string | undefined): Item[] {
  for (const item of items) {
    if (item.props.id === id) return [item];
    const below = trailTo(item.props.items, id);
    if (below.length > 0) return [item, ...below];
  }
  return [];
}

export function placeOf(items: Item[], id: string): Place {
  const parent = trailTo(items, id).at(-2);
  return {
    parent,
    index: (parent?.props.items ?? items).findIndex(({ props }) => props.id === id),
  };
}

/** Puts any number of items in the place of one. */
export function replaceItem(items: Item[], id: string, change: (item: Item) => Item[]): Item[] {
  return items.flatMap((item) =>
    item.props.id === id
      ? change(item)
      : withItems(item, replaceItem(item.props.items, id, change)),
  );
}

export function insertItem(items: Item[], { parent, index }: Place, item: Item): Item[] {
  if (!parent) return items.toSpliced(index, 0, item);
  return replaceItem(items, parent.props.id, (found) => [
    withItems(found, found.props.items.toSpliced(index, 0, item)),
  ]);
}

export const removeItem = (items: Item[], id: string): Item[] => replaceItem(items, id, () => []);

/** Among its siblings. */
export function moveItem(items: Item[], item: Item, index: number): Item[] {
  const { parent } = placeOf(items, item.props.id);
  return insertItem(removeItem(items, item.props.id), { parent, index }, item);
}

export function copyOf({ type, props }: Item): Item {
  return { type, props: { ...props, id: randomId(), items: props.items.map(copyOf) } };
}
