import type { Role } from "devanture/local-store/back-office";

const OF_EVERYONE = ["admin.access", "admin.content", "admin.media", "admin.products"] as const;
const OF_OWNERS = ["admin.import", "admin.coupons", "admin.orders", "admin.team"] as const;

export type AdminPermission = (typeof OF_EVERYONE | typeof OF_OWNERS)[number];

export const ROLES: Role[] = ["editor", "owner"];

export function permissionsOf(role: Role): Record<string, boolean> {
  return Object.fromEntries([
    ...OF_EVERYONE.map((name) => [name, true]),
    ...OF_OWNERS.map((name) => [name, role === "owner"]),
  ]);
}
