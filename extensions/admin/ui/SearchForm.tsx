import { useEffect, useRef, type ReactNode } from "react";
import { Form, useSearchParams } from "react-router";

/** Sets `q` in the query. Its children are more filters. */
export default function SearchForm(props: { label: string; children?: ReactNode }): ReactNode {
  const [query] = useSearchParams();
  const form = useRef<HTMLFormElement>(null);
  const shown = useRef(query.toString());

  // Back, or a link, changes the query under the form.
  useEffect(() => {
    if (shown.current === query.toString()) return;
    shown.current = query.toString();
    const controls = form.current?.querySelectorAll<HTMLInputElement>("[type=search], select");
    for (const control of controls ?? []) control.value = query.get(control.name) ?? "";
  }, [query]);

  return (
    <search>
      <Form ref={form} className="admin-search">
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
