import type { ReactNode } from "react";
import { useSearchParams } from "react-router";
import { Options } from "./Field";

interface FilterProps {
  name: "status" | "shop";
  /** By value. */
  labels: Record<string, string>;
}

/** In a `SearchForm`, it sets `name` in the query as soon as it changes. */
export default function Filter({ name, labels }: FilterProps): ReactNode {
  const [query] = useSearchParams();
  return (
    <select
      className="admin-input"
      name={name}
      aria-label={`Filter by ${name}`}
      defaultValue={query.get(name) ?? ""}
      onChange={(event) => event.target.form?.requestSubmit()}
    >
      <Options blank={`Any ${name}`} labels={labels} />
    </select>
  );
}
