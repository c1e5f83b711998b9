import type { ReactNode } from "react";
import { useLocation } from "react-router";
import Link from "theme/components/atoms/Typography/Link";
import errandOf from "theme/modules/Account/errand";
import withSearch from "theme/navigation/withSearch";

/** From one of these pages to another, it keeps what the shopper came to do. */
export default function EntryLink({ to, children }: { to: string; children: string }): ReactNode {
  const errand = errandOf(new URLSearchParams(useLocation().search));
  return (
    <Link to={withSearch(to, errand)} preload="intent" className="text-link">
      {children}
    </Link>
  );
}
