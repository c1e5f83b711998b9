import type { AdminPermission } from "../access/permissions";
import { HOME_PATH } from "../paths";

export interface Section {
  label: string;
  path: string;
}

export const SECTIONS: (Section & { permission: AdminPermission })[] = [
  { label: "Today", path: HOME_PATH, permission: "admin.access" },
  { label: "Pages", path: "/admin/pages", permission: "admin.content" },
  { label: "Blocks", path: "/admin/blocks", permission: "admin.content" },
  { label: "Media", path: "/admin/media", permission: "admin.media" },
  { label: "Products", path: "/admin/products", permission: "admin.products" },
  { label: "Import", path: "/admin/import", permission: "admin.import" },
  { label: "Orders", path: "/admin/orders", permission: "admin.orders" },
  { label: "Customers", path: "/admin/customers", permission: "admin.orders" },
  { label: "Coupons", path: "/admin/coupons", permission: "admin.coupons" },
  { label: "Team", path: "/admin/team", permission: "admin.team" },
];
