import { BACKGROUND_ATTRIBUTE, parseBackground } from "devanture/page-builder/background";
import type { Asset } from "devanture/preload";
import { contentImageProps, dataIdOf, documentsOf } from "devanture/wysiwyg/react";
import { findElement, findLead, type WysiwygProps } from "devanture/wysiwyg/react";
import backgroundsByScreen from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/backgroundsByScreen";
import showsImage from "theme/modules/Wysiwyg/MagentoWysiwyg/showsImage";
import type { PageBuilderImageFragment } from "~/graphql/graphql";

/** As the theme's own, but the image may be a background or a figure, which has one for each screen. */
export default function leadImage(content: WysiwygProps["content"]): Asset[] {
  const documents = documentsOf(content);
  const lead = !import.meta.env.SSR && findLead(documents, showsImage);
  if (!lead) return [];
  const { element, index } = lead;

  const json = element.props[BACKGROUND_ATTRIBUTE];
  if (typeof json === "string") {
    const screens = backgroundsByScreen(parseBackground(json));
    return [{ src: screens.find(([, query]) => matchMedia(query).matches)?.[2] }];
  }

  const isPhone = matchMedia("(width < 48rem)").matches;
  const hidden = isPhone ? "pagebuilder-mobile-hidden" : "pagebuilder-mobile-only";
  const shown = findElement(
    [element],
    ({ tag, props: { className } }) =>
      tag === "img" && !(typeof className === "string" && className.includes(hidden)),
  );
  if (!shown) return [];
  const id = dataIdOf(index, element.slot ?? -1);
  const { desktopFormat, mobileFormat }: Partial<PageBuilderImageFragment> = Object(
    content?.data?.find((entry) => entry?.dataId === id),
  );
  const format = shown.props["data-element"] === "mobile_image" ? mobileFormat : desktopFormat;
  return [contentImageProps({ ...shown.props, format: format ?? undefined }, documents[index])];
}
