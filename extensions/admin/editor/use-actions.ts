import { useGetPuck } from "@puckeditor/core";
import { useMemo } from "react";
import { contentTypes } from "./content-types";
import type { Item, Page } from "./model/item";
import { createItem, placeFor, settle } from "./model/nesting";
import { readPage } from "./model/read";
import {
  copyOf,
  insertItem,
  moveItem,
  placeOf,
  removeItem,
  replaceItem,
  trailTo,
} from "./model/tree";
import { pageOf, select, selectorOf, setPage } from "./puck-state";

export interface Actions {
  select(id: string | undefined): void;
  /** In or after the selected item. */
  add(type: string): void;
  /** Gives the item as it now is. */
  update(id: string, change: (item: Item) => Item): Item | undefined;
  move(item: Item, by: number): void;
  duplicate(item: Item): void;
  remove(item: Item): void;
  /** Replaces the whole page. It throws when the shop could not show it. */
  load(html: string): void;
}

export function useActions(): Actions {
  const getPuck = useGetPuck();
  return useMemo(() => {
    const page = (): Page => pageOf(getPuck().appState.data);
    const selectedId = (): string | undefined => getPuck().selectedItem?.props.id;

    function setItems(items: Item[], selected: string | undefined): void {
      setPage(getPuck(), { ...page(), items: settle(page().items, items, contentTypes) }, selected);
    }

    return {
      select: (id) => select(getPuck(), id),
      add(type) {
        const place = placeFor(type, page().items, selectedId(), contentTypes);
        const item = createItem(type, contentTypes);
        if (place) setItems(insertItem(page().items, place, item), item.props.id);
      },
      update(id, change) {
        const item = trailTo(page().items, id).at(-1);
        const selector = selectorOf(page().items, id);
        if (!item || !selector?.zone) return undefined;
        const data = change(item);
        const { zone: destinationZone, index: destinationIndex } = selector;
        getPuck().dispatch({ type: "replace", destinationZone, destinationIndex, data });
        return data;
      },
      move(item, by) {
        const { index } = placeOf(page().items, item.props.id);
        setItems(moveItem(page().items, item, Math.max(index + by, 0)), item.props.id);
      },
      duplicate(item) {
        const copy = copyOf(item);
        const items = replaceItem(page().items, item.props.id, (found) => [found, copy]);
        // A copy on the page stays as bare as its original.
        const before = placeOf(items, copy.props.id).parent ? page().items : items;
        setPage(
          getPuck(),
          { ...page(), items: settle(before, items, contentTypes) },
          copy.props.id,
        );
      },
      remove(item) {
        const { parent } = placeOf(page().items, item.props.id);
        setItems(removeItem(page().items, item.props.id), parent?.props.id);
      },
      load: (html) => setPage(getPuck(), readPage(html, contentTypes)),
    };
  }, [getPuck]);
}
