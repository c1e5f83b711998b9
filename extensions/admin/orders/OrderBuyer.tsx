import type { OrderDetails } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Link } from "react-router";

export interface OrderView extends OrderDetails {
  /** Each as it goes on an envelope, with the phone number. */
  addresses: Record<"shipping" | "billing", string | null>;
}

export default function OrderBuyer({ order }: { order: OrderView }): ReactNode {
  const { email, addresses, payment } = order;
  return (
    <div className="admin-card admin-stack admin-order-buyer">
      <section>
        <h2>Customer</h2>
        <Link className="admin-link" to={`/admin/orders?${new URLSearchParams({ q: email })}`}>
          {email}
        </Link>
        <p className="admin-detail">
          {order.isGuest ? "As a guest" : "Logged in"}, in the {order.shopId} shop
        </p>
      </section>
      <section>
        <h2>Shipping</h2>
        <address>{addresses.shipping ?? "Nothing to ship"}</address>
        <p className="admin-detail">{order.shippingMethod}</p>
      </section>
      <section>
        <h2>Billing</h2>
        <address>{addresses.billing}</address>
        <p className="admin-detail">{payment.label}</p>
        <p className="admin-detail">{payment.online?.reference}</p>
      </section>
    </div>
  );
}
