import { Outlet } from "@remix-run/react";

export default function Checkout() {
  return (
    <section aria-label="Checkout">
      <Outlet />
    </section>
  );
}
