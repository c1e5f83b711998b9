import { lookUp, type WysiwygComponent } from "devanture/wysiwyg/react";

/** By the directive's `type`. Each component gets `data`, and the directive's `attributes`. */
const widgetsMap: Record<string, WysiwygComponent> = {};

/** Override this file to draw your own widgets. The built-in ones stay. */
export default function getWidgetComponent(type: string): WysiwygComponent | undefined {
  return lookUp(widgetsMap, type);
}
