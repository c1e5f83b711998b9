import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Link from "theme/components/atoms/Typography/Link";
import pageWindow from "theme/modules/Listing/pageWindow";
import type { ListingControls } from "theme/modules/Listing/useListingControls";

interface PaginationProps {
  page: number;
  pageCount: number;
  controls: ListingControls;
}

export default function Pagination({ page, pageCount, controls }: PaginationProps): ReactNode {
  const t = useTranslate();
  if (pageCount < 2) return null;
  const pathTo = (target: number) => controls.pathTo({ page: target });

  return (
    <nav className="pagination" aria-label={t("listing.pagination")}>
      {page > 1 && (
        <Link to={pathTo(page - 1)} rel="prev" aria-label={t("listing.previousPage")}>
          <Icon name="previous" />
        </Link>
      )}
      {pageWindow(page, pageCount).map((target, index) =>
        target === null ? (
          <span key={`gap ${index}`} aria-hidden="true">
            …
          </span>
        ) : (
          <Link
            key={target}
            to={pathTo(target)}
            aria-label={t("listing.page", { page: target })}
            aria-current={target === page ? "page" : undefined}
          >
            {target}
          </Link>
        ),
      )}
      {page < pageCount && (
        <Link to={pathTo(page + 1)} rel="next" aria-label={t("listing.nextPage")}>
          <Icon name="next" />
        </Link>
      )}
    </nav>
  );
}
