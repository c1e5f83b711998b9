import type { OrderDetails } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Form } from "react-router";
import Amount from "../ui/Amount";
import Notice from "../ui/Notice";
import SubmitButton from "../ui/SubmitButton";
import Time from "../ui/Time";
import OrderBadge from "./OrderBadge";
import { describeRestock } from "./restock";

function Steps({ order }: { order: OrderDetails }): ReactNode {
  const isPaid = order.status === "PAID";
  return (
    <Form method="post" className="admin-order-steps">
      <SubmitButton name="intent" value={isPaid ? "ship" : "pay"}>
        {isPaid ? "Mark as shipped" : "Mark as paid"}
      </SubmitButton>
      <details>
        <summary className="admin-button admin-button--danger">Cancel the order…</summary>
        <div className="admin-notice admin-notice--warning">
          <p>{describeRestock(order, order.restockable, "before")} This can’t be undone.</p>
          {isPaid && (
            <p>
              <strong>No money is refunded by this.</strong> Send <Amount {...order.totals.total} />{" "}
              back yourself.
            </p>
          )}
          <SubmitButton
            tone="danger"
            name="intent"
            value={isPaid ? "cancel-paid" : "cancel-unpaid"}
          >
            Yes, cancel it
          </SubmitButton>
        </div>
      </details>
    </Form>
  );
}

export default function OrderProgress({ order }: { order: OrderDetails }): ReactNode {
  const { status, placedAt, paidAt, shippedAt, cancelledAt } = order;
  const events = Object.entries({
    Placed: placedAt,
    Paid: paidAt,
    Shipped: shippedAt,
    [order.expired ? "Expired unpaid" : "Cancelled"]: cancelledAt,
    "Expires unless paid": status === "AWAITING_PAYMENT" ? order.payment.deadline?.at : null,
  })
    .flatMap(([label, at]) => (at ? { label, at } : []))
    .sort((a, b) => a.at.localeCompare(b.at));
  return (
    <section className="admin-card admin-form">
      <h2>
        Status <OrderBadge order={order} />
      </h2>
      <dl className="admin-order-events">
        {events.map(({ label, at }) => (
          <div key={label}>
            <dt className="admin-detail">{label}</dt>
            <dd>
              <Time at={at} />
            </dd>
          </div>
        ))}
      </dl>
      {status === "CANCELLED" && paidAt && (
        <Notice tone="warning">
          This order was paid, and the shop refunds nothing by itself. If you haven’t yet, send{" "}
          <Amount {...order.totals.total} /> back.
        </Notice>
      )}
      {(status === "AWAITING_PAYMENT" || status === "PAID") && <Steps order={order} />}
    </section>
  );
}
