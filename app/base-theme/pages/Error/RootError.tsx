import type { ReactNode } from "react";
import { isRouteErrorResponse, useRouteError } from "react-router";

export default function RootError(): ReactNode {
  const error = useRouteError();
  const title = `Error ${isRouteErrorResponse(error) ? error.status : 500}`;
  return (
    <main>
      <title>{title}</title>
      <h1>{title}</h1>
    </main>
  );
}
