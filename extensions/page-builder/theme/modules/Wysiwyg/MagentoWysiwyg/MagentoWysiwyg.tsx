import { BACKGROUND_ATTRIBUTE } from "devanture/page-builder/background";
import { lookUp } from "devanture/wysiwyg/react";
import type { WysiwygComponent, WysiwygElement, WysiwygProps } from "devanture/wysiwyg/react";
import type { ReactNode } from "react";
import DefaultWysiwyg from "theme/modules/Wysiwyg/DefaultWysiwyg";
import appComponentsMap from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/appComponentsMap";
import componentsMap from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/componentsMap";
import { ImagePart } from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Image";
import Surface from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Surface";
import showsImage from "theme/modules/Wysiwyg/MagentoWysiwyg/showsImage";
import LinkWidget from "theme/modules/Wysiwyg/MagentoWysiwyg/Widget/LinkWidget";
import Widget from "theme/modules/Wysiwyg/MagentoWysiwyg/Widget/Widget";
import "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/PageBuilder.css";

const contentTypes: Record<string, WysiwygComponent> = { ...componentsMap, ...appComponentsMap };

function componentFor({ tag, props }: WysiwygElement): WysiwygComponent | undefined {
  if (tag === "widget") return Widget;
  if (tag === "a" && "data-link-to" in props) return LinkWidget;
  if (tag === "img" && "data-element" in props) return ImagePart;
  const component = lookUp(contentTypes, props["data-content-type"]);
  return component ?? (BACKGROUND_ATTRIBUTE in props ? Surface : undefined);
}

export default function MagentoWysiwyg(props: WysiwygProps): ReactNode {
  return <DefaultWysiwyg {...props} componentFor={componentFor} showsImage={showsImage} />;
}
