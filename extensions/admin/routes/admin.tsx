import type { ReactNode } from "react";
import { Outlet, useLoaderData } from "react-router";
import type { LinksFunction, LoaderFunctionArgs, MiddlewareFunction } from "react-router";
import { requireAdmin, visitAdmin } from "../access/guard.server";
import { LOGIN_PATH, SETUP_PATH } from "../paths";
import AdminError from "../shell/AdminError";
import { alertsFor } from "../shell/alerts.server";
import { SECTIONS } from "../shell/sections.server";
import Shell, { type ShellData } from "../shell/Shell";
import stylesheet from "../ui/admin.css?url";

/** Each loader and action checks its own permission. This is the net under one that forgets. */
export const middleware: MiddlewareFunction<Response>[] = [
  async (args) => {
    const isOpen = [LOGIN_PATH, SETUP_PATH].includes(args.url.pathname.replace(/\/$/, ""));
    await (isOpen ? visitAdmin(args) : requireAdmin(args, "admin.access"));
  },
];

export async function loader(args: LoaderFunctionArgs): Promise<ShellData> {
  const visit = await visitAdmin(args);
  const { app, member } = visit;
  const { permissions, session } = app.user;
  const allowed = SECTIONS.filter(({ permission }) => permissions.isAllowedTo(permission));
  return {
    email: member?.email ?? null,
    sections: allowed.map(({ label, path }) => ({ label, path })),
    notice: (await session.take("adminNotice")) ?? null,
    alerts: await alertsFor(visit),
  };
}

/** A notice is for one screen. */
export { unlessFormWasKept as shouldRevalidate } from "../keep-form";

export const links: LinksFunction = () => [{ rel: "stylesheet", href: stylesheet }];

export default function AdminLayout(): ReactNode {
  return (
    <Shell {...useLoaderData<typeof loader>()}>
      <Outlet />
    </Shell>
  );
}

export function ErrorBoundary({ loaderData }: { loaderData?: ShellData }): ReactNode {
  return (
    <Shell email={null} sections={[]} notice={null} alerts={[]} {...loaderData}>
      <AdminError />
    </Shell>
  );
}
