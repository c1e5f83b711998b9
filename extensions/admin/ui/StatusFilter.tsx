import type { ReactNode } from "react";
import { useSearchParams } from "react-router";

/** In a `SearchForm`, it sets `status` in the query. */
export default function StatusFilter({ labels }: { labels: Record<string, string> }): ReactNode {
  const [query] = useSearchParams();
  return (
    <select
      className="admin-input"
      name="status"
      aria-label="Status"
      defaultValue={query.get("status") ?? ""}
      onChange={(event) => event.target.form?.requestSubmit()}
    >
      <option value="">Any status</option>
      {Object.entries(labels).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}
