import { useShop } from "devanture/react";
import type { ReactNode } from "react";
import { Form, Link, NavLink, useMatches, useNavigation } from "react-router";
import website from "~/config/website";
import { HOME_PATH } from "../paths";
import Notice from "../ui/Notice";
import Alerts from "./Alerts";
import type { Alert } from "./alerts.server";
import type { Section } from "./sections.server";

export interface ShellData {
  /** Null for a stranger. */
  email: string | null;
  sections: Section[];
  notice: string | null;
  alerts: Alert[];
}

function Sidebar({ email, sections }: ShellData): ReactNode {
  return (
    <header className="admin-sidebar">
      <Link to={HOME_PATH} className="admin-sidebar__name">
        {website.name}
      </Link>
      <nav aria-label="Admin" className="admin-sidebar__sections">
        {sections.map(({ label, path }) => (
          <NavLink key={path} to={path} end={path === HOME_PATH}>
            {label}
          </NavLink>
        ))}
      </nav>
      <div className="admin-sidebar__account">
        <a href={useShop().basePath || "/"}>View the shop</a>
        <NavLink to="/admin/account" title={email ?? undefined}>
          Your account
        </NavLink>
        <Form method="post" action="/admin/logout">
          <button>Log out</button>
        </Form>
      </div>
    </header>
  );
}

/** A route whose handle has `fullScreen` gets the whole window. */
export default function Shell({
  children,
  ...data
}: ShellData & { children: ReactNode }): ReactNode {
  const isFullScreen = useMatches().some(
    ({ handle, loaderData }) => loaderData && Object(handle).fullScreen,
  );
  const isBusy = useNavigation().state !== "idle";
  const layout = !data.email ? "gate" : isFullScreen ? "full" : "desk";
  return (
    <div lang="en" className={`admin admin--${layout}`} data-busy={isBusy || undefined}>
      {layout === "desk" && <Sidebar {...data} />}
      <main className="admin-main">
        {layout === "gate" && <p className="admin-gate__name">{website.name}</p>}
        <Alerts alerts={data.alerts} isFolded={layout === "full"} />
        {data.notice && layout !== "full" && <Notice tone="success">{data.notice}</Notice>}
        {children}
      </main>
    </div>
  );
}
