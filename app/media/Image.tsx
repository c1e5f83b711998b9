import { useEffect, useImperativeHandle, useRef, useState } from "react";
import type { ComponentProps, ReactElement } from "react";
import { preload } from "react-dom";
import { imageAttributes, type ImageOptions } from "./image-attributes";

export interface ImageProps
  extends ImageOptions, Omit<ComponentProps<"img">, "src" | "srcSet" | "sizes" | "alt"> {
  /** Empty for a decorative image. */
  alt: string;
  /** For the page's main image: it is preloaded, and fetched before the others. */
  priority?: boolean;
  /** Load at once, even far below the fold, at the usual priority. */
  dangerouslyDisableLazyLoad?: boolean;
  /** Becomes `data-appearance`, for the theme to style. */
  appearance?: string;
}

/** An `<img>` with its `srcset` and dimensions. Without a picture to show, it has `data-fallback`. */
export function Image({
  src,
  alt,
  format,
  bg,
  cover,
  focalPoint,
  sizes,
  priority,
  dangerouslyDisableLazyLoad,
  appearance,
  onError,
  ref,
  ...rest
}: ImageProps): ReactElement {
  const attributes = imageAttributes({ src, format, bg, cover, focalPoint, sizes });
  const { src: url, srcSet, width = rest.width, height = rest.height } = attributes;
  const [failedUrl, setFailedUrl] = useState<string>();
  const element = useRef<HTMLImageElement>(null);
  useImperativeHandle<HTMLImageElement | null, HTMLImageElement | null>(ref, () => element.current);

  // An error that came before hydration had no listener. A vector image can have no natural width
  // either, so `decode` tells the two apart.
  useEffect(() => {
    const image = element.current;
    if (image?.complete && image.currentSrc && !image.naturalWidth) {
      image.decode().catch(() => setFailedUrl(url));
    }
  }, [url]);

  const shown = url !== undefined && url !== failedUrl;
  // In the browser, the element itself asks as early.
  if (import.meta.env.SSR && shown && priority) {
    preload(url, {
      as: "image",
      imageSrcSet: srcSet,
      imageSizes: attributes.sizes,
      fetchPriority: "high",
      crossOrigin: rest.crossOrigin,
      referrerPolicy: rest.referrerPolicy || undefined,
    });
  }

  return (
    <img
      alt={alt}
      loading={priority || dangerouslyDisableLazyLoad ? "eager" : "lazy"}
      fetchPriority={priority ? "high" : undefined}
      data-appearance={appearance}
      {...(shown ? attributes : { src: fallback(width, height), width, height })}
      data-fallback={shown ? undefined : ""}
      {...rest}
      ref={element}
      onError={(event) => {
        setFailedUrl(url);
        onError?.(event);
      }}
    />
  );
}

/** It has the ratio of the image that it replaces, so that nothing moves, and needs no request. */
function fallback(width: number | string = 96, height: number | string = width): string {
  const svg =
    `<svg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}' ` +
    `viewBox='-36 -36 96 96'><path d='M-999-999h2e3v2e3h-2e3z' fill='#f3f2ef'/>` +
    `<path d='M2 4h20v16H2zM2 17l6-6 5 5 3-3 6 5M16 8.5h.1' fill='none' stroke='#a9a59c' ` +
    `stroke-linecap='round' stroke-linejoin='round'/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
