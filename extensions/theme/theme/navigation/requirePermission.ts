import type { FrontCommerceApp } from "devanture/core";
import notFound from "theme/navigation/notFound";

/** A page for what the backend can't do is not there. */
export default function requirePermission({ user }: FrontCommerceApp, name: string): void {
  if (!user.permissions.isAllowedTo(name)) throw notFound();
}
