import type { Address } from "devanture/commerce";
import type { OrderDetails } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Link } from "react-router";

const countries = new Intl.DisplayNames("en", { type: "region" });

function linesOf(address: Address): string {
  const { firstName, lastName, company, line1, line2, city, region, postcode, phone } = address;
  const place = [city, region, postcode].filter(Boolean).join(" ");
  const lines = [`${firstName} ${lastName}`, company, line1, line2, place];
  return [...lines, countries.of(address.country), phone].filter(Boolean).join("\n");
}

export default function OrderBuyer({ order }: { order: OrderDetails }): ReactNode {
  const { email, shippingAddress, billingAddress, payment } = order;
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
        <address>{shippingAddress ? linesOf(shippingAddress) : "Nothing to ship"}</address>
        <p className="admin-detail">{order.shippingMethod}</p>
      </section>
      <section>
        <h2>Billing</h2>
        {billingAddress && <address>{linesOf(billingAddress)}</address>}
        <p className="admin-detail">{payment.label}</p>
        <p className="admin-detail">{payment.online?.reference}</p>
      </section>
    </div>
  );
}
