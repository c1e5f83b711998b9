import type { ReactNode } from "react";
import { isRouteErrorResponse, useRouteError } from "react-router";
import appErrorPages from "theme/pages/Error/appErrorPages";

/** A page's `ErrorBoundary`. It takes the page's place, so the header and the footer stay. */
export default function RouteError(): ReactNode {
  const error = useRouteError();
  const status = isRouteErrorResponse(error) ? error.status : 500;
  const Page = appErrorPages[status] ?? appErrorPages.default;
  return <Page status={status} />;
}
