import type { LinkProps } from "devanture/react";

/** For a link to a product: what lets its page's code and photo load beside its data. */
export default function productHints({
  image,
}: {
  image?: { src: string } | null;
}): Pick<LinkProps, "routeType" | "preview"> {
  // With no options to choose from, the page preloads this photo whatever the link's query says.
  const product = { gallery: image ? [image] : [], options: [] };
  return { routeType: "product", preview: { product } };
}
