import type { Coupon } from "devanture/local-store/back-office";
import type { ReactNode } from "react";

const LABELS: Record<Coupon["state"], string> = {
  active: "Active",
  disabled: "Disabled",
  scheduled: "Scheduled",
  expired: "Expired",
  usedUp: "Used up",
};

export default function CouponBadge({ state }: Pick<Coupon, "state">): ReactNode {
  const className = state === "active" ? "admin-badge admin-badge--success" : "admin-badge";
  return <span className={className}>{LABELS[state]}</span>;
}
