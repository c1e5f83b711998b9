import type { SlotComponent } from "@puckeditor/core";
import { createContext, use } from "react";

export interface CanvasItemState {
  id: string;
  type: string;
  slot: SlotComponent;
  /** Puck selects and drags the element that this is given to. */
  dragRef: ((element: Element | null) => void) | null;
}

export const ItemContext = createContext<CanvasItemState | null>(null);

export function useCanvasItem(): CanvasItemState {
  const item = use(ItemContext);
  if (!item) throw new Error("This component works only in an item of the canvas.");
  return item;
}

/** Where stylesheets go, so that none comes between two items. */
export const StylesContext = createContext<Element | null>(null);
