import { FrontCommerceApp, type FrontCommerceContext } from "devanture/core";
import type { Member } from "devanture/local-store/back-office";
import { redirect, type LoaderFunctionArgs } from "react-router";
import type { BackOffice } from "../back-office.server";
import { notFound } from "../not-found";
import { HOME_PATH, isAdminPath, loginPathFor } from "../paths";
import { permissionsOf, type AdminPermission } from "./permissions";
import { loggedInMember } from "./session.server";

export type RouteArgs = Pick<LoaderFunctionArgs, "context" | "request" | "url">;

export interface AdminVisit extends BackOffice {
  app: FrontCommerceApp;
  member: Member | undefined;
}

export interface Admin extends AdminVisit {
  member: Member;
  /** Shows a confirmation once, at the top of the next screen. */
  notify(message: string): Promise<void>;
}

const visits = new WeakMap<FrontCommerceContext, Promise<AdminVisit>>();

async function openVisit(context: FrontCommerceContext): Promise<AdminVisit> {
  const app = new FrontCommerceApp(context);
  const backOffice = app.services.DI.BackOffice;
  // Every shop has the same routes, so these would also answer under each base path.
  if (!backOffice || !isAdminPath(new URL(app.request.url).pathname)) {
    throw notFound();
  }
  app.responseHeaders.set("X-Robots-Tag", "noindex, nofollow");
  const member = await loggedInMember(app.user, backOffice.db);
  if (member) app.user.permissions.addPermissions(permissionsOf(member.role), { serverOnly: true });
  return { ...backOffice, app, member };
}

/** For the few screens that need no login. Only these requests read the admin's session. */
export function visitAdmin({ context: { frontCommerce } }: RouteArgs): Promise<AdminVisit> {
  const visit = visits.get(frontCommerce) ?? openVisit(frontCommerce);
  visits.set(frontCommerce, visit);
  return visit;
}

/** The first line of every loader and action. It throws a redirect to the login, or a 403. */
export async function requireAdmin(args: RouteArgs, permission: AdminPermission): Promise<Admin> {
  const { member, ...visit } = await visitAdmin(args);
  const { user } = visit.app;
  if (!member) {
    const { url, request } = args;
    throw redirect(loginPathFor(request.method === "GET" ? url.pathname + url.search : HOME_PATH));
  }
  if (!user.permissions.isAllowedTo(permission)) throw new Response("Forbidden", { status: 403 });
  return { ...visit, member, notify: (message) => user.session.set("adminNotice", message) };
}
