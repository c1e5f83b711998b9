import type { ReactNode } from "react";
import Logo from "theme/layouts/Logo";
import RouteError from "theme/pages/Error/RouteError";

/** The last resort, for when even the main layout can't be shown. */
export default function RootError(): ReactNode {
  return (
    <main className="container root-error">
      <Logo />
      <RouteError />
    </main>
  );
}
