import { lookUp, wysiwygTypeOf, type WysiwygProps } from "devanture/wysiwyg/react";
import { createElement, type ComponentType, type ReactNode } from "react";
import appWysiwygComponents from "theme/modules/Wysiwyg/appWysiwygComponents";
import DefaultWysiwyg from "theme/modules/Wysiwyg/DefaultWysiwyg";
import platformWysiwygComponents from "theme/modules/Wysiwyg/platformWysiwygComponents";
import "theme/modules/Wysiwyg/Wysiwyg.css";

const components: Record<string, ComponentType<WysiwygProps>> = {
  DefaultWysiwyg,
  ...platformWysiwygComponents,
  ...appWysiwygComponents,
};

/** Draws a field that was selected with `WysiwygFragment`. */
export default function Wysiwyg(props: WysiwygProps): ReactNode {
  return createElement(lookUp(components, wysiwygTypeOf(props.content)) ?? DefaultWysiwyg, props);
}
