import type { ShouldRevalidateFunctionArgs } from "react-router";

/** A `shouldRevalidate` for routes whose data does not depend on the query string. */
export function unlessOnlySearchChanged({
  currentUrl,
  nextUrl,
  formMethod,
  defaultShouldRevalidate,
}: ShouldRevalidateFunctionArgs): boolean {
  const reads = formMethod === undefined || formMethod === "GET";
  const onlySearch =
    currentUrl.pathname === nextUrl.pathname && currentUrl.search !== nextUrl.search;
  return reads && onlySearch ? false : defaultShouldRevalidate;
}
