import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import type { ListingControls } from "theme/modules/Listing/useListingControls";
import website from "~/config/website";

interface PageSizesProps {
  total: number;
  controls: ListingControls;
}

export default function PageSizes({ total, controls }: PageSizesProps): ReactNode {
  const t = useTranslate();
  const sizes = website.available_page_sizes;
  if (sizes.length < 2 || total <= Math.min(...sizes)) return null;

  return (
    <p className="page-sizes">
      {t("listing.perPage")}
      {sizes.map((pageSize) => (
        <Link
          preload="intent"
          key={pageSize}
          to={controls.pathTo({ pageSize })}
          rel="nofollow"
          aria-label={t("listing.pageSize", { count: pageSize })}
          aria-current={pageSize === controls.state.pageSize || undefined}
        >
          {pageSize}
        </Link>
      ))}
    </p>
  );
}
