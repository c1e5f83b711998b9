import { Outlet } from "@remix-run/react";

export default function Account() {
  return (
    <section aria-label="Account">
      <Outlet />
    </section>
  );
}
