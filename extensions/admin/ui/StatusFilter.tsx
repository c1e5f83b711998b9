import { useEffect, useRef, type ReactNode } from "react";
import { useSearchParams } from "react-router";

/** In a `SearchForm`, it sets `status` in the query. */
export default function StatusFilter({ labels }: { labels: Record<string, string> }): ReactNode {
  const [query] = useSearchParams();
  const status = query.get("status") ?? "";
  const select = useRef<HTMLSelectElement>(null);
  // Back, or a link to the same screen, changes the query and leaves the control in place.
  useEffect(() => {
    if (select.current) select.current.value = status;
  }, [status]);
  return (
    <select
      className="admin-input"
      name="status"
      aria-label="Status"
      ref={select}
      defaultValue={status}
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
