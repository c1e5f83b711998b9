import type { LinkProps } from "devanture/react";

/** For a link to a product: what lets its page's code and photo load beside its data. */
export default function productHints({
  image,
}: {
  image?: { src: string } | null;
}): Pick<LinkProps, "routeType" | "preview"> {
  return { routeType: "product", preview: { product: { gallery: image ? [image] : [] } } };
}
