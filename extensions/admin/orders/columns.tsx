import type { OrderSummary } from "devanture/local-store/back-office";
import { Link } from "react-router";
import Amount from "../ui/Amount";
import type { Column } from "../ui/Table";
import Time from "../ui/Time";
import OrderBadge from "./OrderBadge";

export const ORDER_COLUMNS: Column<OrderSummary>[] = [
  {
    heading: "Order",
    cell: ({ id, number, name, email }) => (
      <>
        <Link to={`/admin/orders/${id}`}>
          #{number} {name}
        </Link>
        <p className="admin-detail">{email}</p>
      </>
    ),
  },
  { heading: "Placed", isMinor: true, cell: ({ placedAt }) => <Time at={placedAt} /> },
  { heading: "Status", cell: (order) => <OrderBadge order={order} /> },
  { heading: "Total", isNumber: true, cell: ({ total }) => <Amount {...total} /> },
];
