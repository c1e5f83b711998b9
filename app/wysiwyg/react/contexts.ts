import { createContext, use, type ComponentType, type ElementType } from "react";
import type { WysiwygDocument, WysiwygElement } from "../tree";
import type { NodeData } from "./content";

/** Each takes its element's attributes, its `children`, and `data` if it has any. */
export type WysiwygComponent = Exclude<ElementType, string>;

/** By tag. */
export type ComponentsMap = Record<string, WysiwygComponent>;

export interface Renderer {
  documents: WysiwygDocument[];
  data: Map<string | null | undefined, NodeData | null>;
  componentFor(element: WysiwygElement): WysiwygComponent | undefined;
  /** The element whose image loads first. */
  lead: WysiwygElement | undefined;
}

export interface Instance extends Renderer {
  /** Which of `documents` it draws. */
  index: number;
  /** That of its DOM element. */
  id: string;
}

export const InstanceContext = createContext<Instance | null>(null);

/** Draws a document in place of its usual elements and stylesheet, as an editor's canvas must. */
export const FrameContext = createContext<ComponentType<{ renderer: Renderer }> | null>(null);

export const ElementContext = createContext<WysiwygElement | null>(null);

export function useInstance(): Instance {
  const instance = use(InstanceContext);
  if (!instance) throw new Error("This component works only inside <Wysiwyg>.");
  return instance;
}

/** The sanitised element that the calling component was mapped to. */
export function useWysiwygElement(): WysiwygElement {
  const element = use(ElementContext);
  if (!element) throw new Error("useWysiwygElement works only in a component of a components map.");
  return element;
}

/** True when this element shows the first image of content that has `priority`. */
export function useIsLead(): boolean {
  return useInstance().lead === useWysiwygElement();
}
