import { createContext } from "react";
import type { Screen } from "./model/styles";

/** The id of the shop that the content is for. */
export const ShopIdContext = createContext("");

/** The width that the canvas has. */
export const ScreenContext = createContext<Screen>("desktop");

export interface CanvasLink {
  /** The canvas's own window, once it has loaded. */
  view?: Window | null;
  setView?(view: Window | null | undefined): void;
}

export const CanvasContext = createContext<CanvasLink>({});
