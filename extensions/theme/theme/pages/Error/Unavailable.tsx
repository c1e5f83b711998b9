import type { ReactNode } from "react";
import ErrorPage from "theme/pages/Error/ErrorPage";
import RetryLink from "theme/pages/Error/RetryLink";

export default function Unavailable(): ReactNode {
  return <ErrorPage status={503} messages="error.unavailable" action={<RetryLink />} />;
}
