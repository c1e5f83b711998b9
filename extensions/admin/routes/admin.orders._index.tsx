import { listOrders, type OrderSummary, type Paged } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { pageOf, statusOf } from "../forms.server";
import { ORDER_COLUMNS } from "../orders/columns";
import { ORDER_STATUSES } from "../orders/OrderBadge";
import Filter from "../ui/Filter";
import PageHeader from "../ui/PageHeader";
import Results from "../ui/Results";
import SearchForm from "../ui/SearchForm";

export async function loader(args: LoaderFunctionArgs): Promise<Paged<OrderSummary>> {
  const { db } = await requireAdmin(args, "admin.orders");
  const { url } = args;
  const query = url.searchParams.get("q") ?? "";
  return listOrders(db, { query, filter: statusOf(url, ORDER_STATUSES), page: pageOf(url) });
}

export default function Orders(): ReactNode {
  return (
    <>
      <PageHeader title="Orders" />
      <SearchForm label="Number or e-mail">
        <Filter name="status" labels={ORDER_STATUSES} />
      </SearchForm>
      <Results noun="order" columns={ORDER_COLUMNS} found={useLoaderData<typeof loader>()} />
    </>
  );
}
