import { ContentFrame, ContentImage, ContentLink, WysiwygContent } from "devanture/wysiwyg/react";
import type { ComponentsMap, WysiwygContentProps } from "devanture/wysiwyg/react";
import { useMemo, type ReactNode } from "react";

const defaultComponentsMap: ComponentsMap = {
  a: ContentLink,
  img: ContentImage,
  iframe: ContentFrame,
};

export default function DefaultWysiwyg({
  componentsMap,
  ...props
}: WysiwygContentProps): ReactNode {
  const merged = useMemo(() => ({ ...defaultComponentsMap, ...componentsMap }), [componentsMap]);
  return <WysiwygContent {...props} componentsMap={merged} />;
}
