import { useIsHydrated } from "devanture/react";
import type { ReactNode } from "react";

const STYLE = { dateStyle: "medium", timeStyle: "short" } as const;

/** An ISO time, in the browser's time zone once the page has come alive. */
export default function Time({ at }: { at: string }): ReactNode {
  const text = useIsHydrated()
    ? new Date(at).toLocaleString("en-GB", STYLE)
    : `${at.slice(0, 16).replace("T", " ")} UTC`;
  return <time dateTime={at}>{text}</time>;
}
