import { createUsePuck, type Data, type PuckApi, type UiState } from "@puckeditor/core";
import type { Item, Page } from "./model/item";
import { placeOf } from "./model/tree";

export const usePuck = createUsePuck();

/** Puck types its props loosely, but only `dataOf` and its own moves ever fill them. */
export const pageOf = (data: Data): Page => Object(data.root.props);

export const dataOf = (page: Page): Data => ({ content: [], root: { props: Object(page) } });

export const usePage = (): Page => usePuck(({ appState }) => pageOf(appState.data));

export const useSelectedId = (): string | undefined =>
  usePuck(({ selectedItem }) => selectedItem?.props.id);

export function selectorOf(items: Item[], id: string | undefined): UiState["itemSelector"] {
  const { parent, index } = placeOf(items, id ?? "");
  return index === -1 ? null : { zone: `${parent?.props.id ?? "root"}:items`, index };
}

export function select({ appState, dispatch }: PuckApi, id: string | undefined): void {
  dispatch({ type: "setUi", ui: { itemSelector: selectorOf(pageOf(appState.data).items, id) } });
}

/** One step of the history. */
export function setPage({ dispatch }: PuckApi, page: Page, selectedId?: string): void {
  dispatch({ type: "setUi", ui: { itemSelector: selectorOf(page.items, selectedId) } });
  dispatch({ type: "setData", data: () => dataOf(page), recordHistory: true });
}
