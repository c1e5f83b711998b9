import notFound from "theme/navigation/notFound";

export { default as ErrorBoundary } from "theme/pages/Error/RouteError";

// A route with no page component would answer with the bare response, outside the layout.
export { default } from "theme/pages/Error/NotFound";

/** Reached only when no route and no URL matcher has claimed the path. */
export function loader(): never {
  throw notFound();
}
