import type { ComponentProps, ReactNode } from "react";
import { Image } from "../../media/Image";
import { imageAttributes } from "../../media/image-attributes";
import { CONTENT_FORMAT, contentImageUrl, isResizable } from "../content-image";
import type { ImageSize } from "../tree";
import { useInstance, useIsLead } from "./contexts";
import { unguarded } from "./Guard";

export interface ContentImageProps extends Omit<ComponentProps<"img">, "srcSet"> {
  /** A preset of `config/images.ts`, or `original`. */
  format?: string;
  priority?: boolean;
}

/** A remote image is not measured, so its tag's word is taken. */
function declaredSize(props: Pick<ComponentProps<"img">, "width" | "height">): ImageSize | null {
  const [width, height] = [Number(props.width), Number(props.height)];
  return width > 0 && height > 0 ? { width, height } : null;
}

/** An author's image, through the media proxy, and never shown larger than they made it. */
export const ContentImage = unguarded(function ContentImage({
  src = "",
  alt = "",
  format = CONTENT_FORMAT,
  children: _children,
  ...props
}: ContentImageProps): ReactNode {
  const { documents, index } = useInstance();
  const isLead = useIsLead();
  const size = documents[index]?.imageSizes[src] ?? declaredSize(props);
  const shared = { alt, priority: isLead, ...props };
  if (format !== CONTENT_FORMAT && isResizable(src)) {
    return <Image {...shared} src={src} format={format} />;
  }
  // Without a width to hold it, a `srcset` would scale a small picture by the screen's density.
  if (!size) return <Image {...shared} src={contentImageUrl(src)} />;

  const ratio = size.width / size.height;
  const width = Number(props.width) || Math.round(Number(props.height) * ratio) || size.width;
  const dimensions = { width: props.width ?? width, height: Math.round(width / ratio) };
  if (!isResizable(src)) return <Image {...shared} {...dimensions} src={src} />;

  const widest = Math.min(width, imageAttributes({ src, format }).width ?? width);
  const sizes = props.sizes ?? `(max-width: ${widest}px) 100vw, ${widest}px`;
  return <Image {...shared} {...dimensions} src={src} format={format} sizes={sizes} />;
});
