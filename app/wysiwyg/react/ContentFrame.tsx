import type { ComponentProps, ReactNode } from "react";
import { unguarded } from "./Guard";

/** All that a player or a map needs. It cannot take the shopper's tab elsewhere. */
const SANDBOX =
  "allow-scripts allow-same-origin allow-forms allow-presentation allow-popups " +
  "allow-popups-to-escape-sandbox";

export const ContentFrame = unguarded(function ContentFrame({
  src = "",
  title,
  ...props
}: ComponentProps<"iframe">): ReactNode {
  return (
    <iframe
      loading="lazy"
      allow="autoplay; encrypted-media; picture-in-picture"
      referrerPolicy="strict-origin-when-cross-origin"
      {...props}
      src={src}
      title={title || src.split("/")[2]}
      sandbox={SANDBOX}
    />
  );
});
