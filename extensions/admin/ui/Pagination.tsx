import type { ReactNode } from "react";
import { Link, useSearchParams } from "react-router";

interface PaginationProps {
  page: number;
  pageSize: number;
  total: number;
}

/** Changes `page` in the query, and keeps the rest. */
export default function Pagination({ page, pageSize, total }: PaginationProps): ReactNode {
  const [query] = useSearchParams();
  const last = Math.max(Math.ceil(total / pageSize), 1);
  if (last === 1) return null;

  function link(to: number, label: string): ReactNode {
    const search = new URLSearchParams(query);
    search.set("page", String(to));
    return (
      <Link className="admin-button" to={`?${search}`}>
        {label}
      </Link>
    );
  }
  return (
    <nav className="admin-pagination" aria-label="Pagination">
      <span>
        Page {page.toLocaleString("en")} of {last.toLocaleString("en")}
      </span>
      {page > 1 && link(page - 1, "Previous")}
      {page < last && link(page + 1, "Next")}
    </nav>
  );
}
