import { Outlet } from "@remix-run/react";

export default function Orders() {
  return (
    <section aria-label="Orders">
      <Outlet />
    </section>
  );
}
