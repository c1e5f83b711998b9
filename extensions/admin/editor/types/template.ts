import { element, type Attributes } from "../model/html";

export function contentType(name: string, appearance = "default"): Attributes {
  return { "data-content-type": name, "data-appearance": appearance, "data-element": "main" };
}

export function div(attributes: Attributes, ...children: string[]): string {
  return element("div", attributes, ...children);
}

export const BORDER = "border-style: none; border-width: 1px; border-radius: 0px;";

export const STACK = "justify-content: flex-start; display: flex; flex-direction: column;";

export const COVER =
  "background-position: center center; background-size: cover; background-repeat: no-repeat;";

export const NO_IMAGES = { "data-background-images": "{}" };
