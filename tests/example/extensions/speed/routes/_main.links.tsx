import { Link, usePreload, type LinkProps } from "devanture/react";
import { useFetcher, useSearchParams } from "react-router";

const TRIGGERS = ["intent", "viewport", "render", "none"] as const;

export const action = () => null;

/** A link to each `to` of the query. */
export default function Links() {
  const [query] = useSearchParams();
  const fetcher = useFetcher();
  const preload = usePreload();
  const trigger: LinkProps["preload"] = TRIGGERS.find((name) => name === query.get("preload"));
  return (
    <>
      <h1>Links</h1>
      {query.getAll("to").map((to) => (
        <p key={to} style={{ marginTop: query.get("gap") ?? 0 }}>
          <Link to={to} preload={trigger}>
            {to}
          </Link>
        </p>
      ))}
      <button onClick={() => preload("/first-note.html")}>Preload the note</button>
      <button onClick={() => fetcher.submit({}, { method: "post" })}>Act</button>
      <output>{fetcher.state === "idle" && fetcher.data === null && "Done"}</output>
    </>
  );
}
