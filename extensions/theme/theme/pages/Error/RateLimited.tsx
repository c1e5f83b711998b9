import type { ReactNode } from "react";
import ErrorPage from "theme/pages/Error/ErrorPage";
import RetryLink from "theme/pages/Error/RetryLink";

export default function RateLimited(): ReactNode {
  return <ErrorPage status={429} messages="error.rateLimited" action={<RetryLink />} />;
}
