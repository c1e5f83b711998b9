import type { Paged } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { useSearchParams } from "react-router";
import Pagination from "./Pagination";

interface ResultsProps extends Omit<Paged<unknown>, "items"> {
  /** In the singular. */
  noun: string;
  /** The table's head and body. */
  children: ReactNode;
}

/** One page of a list: its count, its table and the links to the others. */
export default function Results({
  noun,
  total,
  page,
  pageSize,
  children,
}: ResultsProps): ReactNode {
  const [query] = useSearchParams();
  if (total === 0) {
    const isSearch = query.get("q") || query.get("status");
    return <p className="admin-empty">{isSearch ? `No ${noun} matches.` : `No ${noun}s yet.`}</p>;
  }
  return (
    <>
      <output className="admin-muted">
        {total.toLocaleString("en")} {total === 1 ? noun : `${noun}s`}
      </output>
      <div className="admin-table admin-results">
        <table>{children}</table>
      </div>
      <Pagination {...{ page, pageSize, total }} />
    </>
  );
}
