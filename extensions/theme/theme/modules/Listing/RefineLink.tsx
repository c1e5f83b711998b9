import type { ComponentProps, ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";

/** A link to another view of the same products. The page stays put, and crawlers stay out. */
export default function RefineLink(props: ComponentProps<typeof Link>): ReactNode {
  return <Link preload="intent" rel="nofollow" preventScrollReset {...props} />;
}
