import { BACKGROUND_ATTRIBUTE } from "devanture/page-builder/background";
import type { WysiwygElement } from "devanture/wysiwyg/react";

export default function showsImage({ tag, props }: WysiwygElement): boolean {
  return tag === "img" || BACKGROUND_ATTRIBUTE in props || props["data-content-type"] === "image";
}
