import type { ReactNode } from "react";
import { isRouteErrorResponse, useRouteError } from "react-router";
import appErrorPages from "theme/pages/Error/appErrorPages";
import Offline from "theme/pages/Error/Offline";

/** How Chromium, Firefox and Safari each say that a request got no answer. */
const NO_ANSWER = /^TypeError: (Failed to fetch|Network ?error|Load failed)/i;

/** A page's `ErrorBoundary`. It takes the page's place, so the header and the footer stay. */
export default function RouteError(): ReactNode {
  const error = useRouteError();
  if (NO_ANSWER.test(String(error))) return <Offline />;
  const status = isRouteErrorResponse(error) ? error.status : 500;
  const Page = appErrorPages[status] ?? appErrorPages.default;
  return <Page status={status} />;
}
