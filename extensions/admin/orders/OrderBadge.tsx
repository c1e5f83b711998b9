import type { OrderFilter, OrderSummary } from "devanture/local-store/back-office";
import type { ReactNode } from "react";

export const ORDER_STATUSES: Record<OrderFilter, string> = {
  AWAITING_PAYMENT: "Awaiting payment",
  PAID: "Paid",
  SHIPPED: "Shipped",
  CANCELLED: "Cancelled",
  CANCELLED_BUT_PAID: "Paid, cancelled",
};

const TONES: Partial<Record<OrderFilter, string>> = {
  AWAITING_PAYMENT: "admin-badge--warning",
  PAID: "admin-badge--success",
  CANCELLED_BUT_PAID: "admin-badge--error",
};

export default function OrderBadge({
  order,
}: {
  order: Pick<OrderSummary, "status" | "paidAt">;
}): ReactNode {
  const status = order.status === "CANCELLED" && order.paidAt ? "CANCELLED_BUT_PAID" : order.status;
  return <span className={`admin-badge ${TONES[status] ?? ""}`}>{ORDER_STATUSES[status]}</span>;
}
