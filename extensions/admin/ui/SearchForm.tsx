import type { ReactNode } from "react";
import { Form, useSearchParams } from "react-router";

/** Sets `q` in the query. Its children are more filters. */
export default function SearchForm(props: { label: string; children?: ReactNode }): ReactNode {
  const [query] = useSearchParams();
  return (
    <search>
      <Form className="admin-search">
        <input
          className="admin-input"
          type="search"
          name="q"
          aria-label={props.label}
          placeholder={props.label}
          defaultValue={query.get("q") ?? ""}
        />
        {props.children}
        <button className="admin-button">Search</button>
      </Form>
    </search>
  );
}
