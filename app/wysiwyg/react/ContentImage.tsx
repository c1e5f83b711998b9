import type { ComponentProps, ReactNode } from "react";
import { Image } from "../../media/Image";
import { contentImageProps } from "../content-image";
import { useInstance, useIsLead } from "./contexts";
import { unguarded } from "./Guard";

export interface ContentImageProps extends Omit<ComponentProps<"img">, "srcSet"> {
  /** A preset of `config/images.ts`, or `original`. */
  format?: string;
  priority?: boolean;
}

/** An author's image, through the media proxy. */
export const ContentImage = unguarded(function ContentImage(all: ContentImageProps): ReactNode {
  const { alt = "", format: _format, children: _children, ...props } = all;
  const { documents, index } = useInstance();
  return (
    <Image
      alt={alt}
      priority={useIsLead()}
      {...props}
      {...contentImageProps(all, documents[index])}
    />
  );
});
