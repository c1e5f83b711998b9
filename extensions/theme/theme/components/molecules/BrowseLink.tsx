import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";

/** The way out of a page that has nothing to show. */
export default function BrowseLink(): ReactNode {
  const t = useTranslate();
  return (
    <Link to="/search" className="button">
      {t("common.browse")}
    </Link>
  );
}
