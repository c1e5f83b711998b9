import { listOrders, type OrderSummary, type Paged } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Link, useLoaderData, type LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { pageOf, statusOf } from "../forms.server";
import OrderBadge, { ORDER_STATUSES } from "../orders/OrderBadge";
import Amount from "../ui/Amount";
import PageHeader from "../ui/PageHeader";
import Results from "../ui/Results";
import SearchForm from "../ui/SearchForm";
import StatusFilter from "../ui/StatusFilter";
import Time from "../ui/Time";

export async function loader(args: LoaderFunctionArgs): Promise<Paged<OrderSummary>> {
  const { db } = await requireAdmin(args, "admin.orders");
  const { url } = args;
  const query = url.searchParams.get("q") ?? "";
  return listOrders(db, { query, filter: statusOf(url, ORDER_STATUSES), page: pageOf(url) });
}

function row(order: OrderSummary): ReactNode {
  return (
    <tr key={order.id}>
      <th scope="row">
        <Link to={`/admin/orders/${order.id}`}>
          #{order.number} {order.name}
        </Link>
        <p className="admin-detail">{order.email}</p>
      </th>
      <td className="admin-wide-only">
        <Time at={order.placedAt} />
      </td>
      <td className="admin-wide-only">
        <OrderBadge order={order} />
      </td>
      <td className="admin-number">
        <Amount {...order.total} />
        <p className="admin-narrow-only">
          <OrderBadge order={order} />
        </p>
      </td>
    </tr>
  );
}

export default function Orders(): ReactNode {
  const { items, ...paging } = useLoaderData<typeof loader>();
  return (
    <>
      <PageHeader title="Orders" />
      <SearchForm label="Number or e-mail">
        <StatusFilter labels={ORDER_STATUSES} />
      </SearchForm>
      <Results noun="order" {...paging}>
        <thead>
          <tr>
            <th>Order</th>
            <th className="admin-wide-only">Placed</th>
            <th className="admin-wide-only">Status</th>
            <th className="admin-number">Total</th>
          </tr>
        </thead>
        <tbody>{items.map(row)}</tbody>
      </Results>
    </>
  );
}
