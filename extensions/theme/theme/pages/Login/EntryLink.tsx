import type { ReactNode } from "react";
import { useLocation } from "react-router";
import Link from "theme/components/atoms/Typography/Link";
import withSearch from "theme/navigation/withSearch";

/** From one of these pages to another, it keeps what the shopper came to do. */
export default function EntryLink({ to, children }: { to: string; children: string }): ReactNode {
  const current = new URLSearchParams(useLocation().search);
  const kept = [...current].filter(([name]) => name === "returnTo" || name === "wish");
  return (
    <Link to={withSearch(to, new URLSearchParams(kept))} preload="intent" className="text-link">
      {children}
    </Link>
  );
}
