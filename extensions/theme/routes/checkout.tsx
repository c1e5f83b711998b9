import type { ReactNode } from "react";
import { Outlet } from "react-router";
import CheckoutLayout from "theme/layouts/CheckoutLayout";
import RouteError from "theme/pages/Error/RouteError";

export default function Checkout(): ReactNode {
  return (
    <CheckoutLayout>
      <Outlet />
    </CheckoutLayout>
  );
}

export function ErrorBoundary(): ReactNode {
  return (
    <CheckoutLayout>
      <RouteError />
    </CheckoutLayout>
  );
}
