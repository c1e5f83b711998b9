// The layout of the list and of each order, for an override to fill.
export { Outlet as default } from "react-router";
export { default as ErrorBoundary } from "theme/pages/Error/RouteError";
