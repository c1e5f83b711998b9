import { listCustomers, type CustomerSummary, type Paged } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Link, useLoaderData, type LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { pageOf } from "../forms.server";
import PageHeader from "../ui/PageHeader";
import Results from "../ui/Results";
import SearchForm from "../ui/SearchForm";
import Time from "../ui/Time";

export async function loader(args: LoaderFunctionArgs): Promise<Paged<CustomerSummary>> {
  const { db } = await requireAdmin(args, "admin.orders");
  return listCustomers(db, args.url.searchParams.get("q") ?? "", pageOf(args.url));
}

function row({ id, firstName, lastName, email, createdAt, orders }: CustomerSummary): ReactNode {
  return (
    <tr key={id}>
      <th scope="row">
        <Link to={`/admin/orders?${new URLSearchParams({ q: email })}`}>
          {firstName} {lastName}
        </Link>
        <p className="admin-detail">{email}</p>
      </th>
      <td className="admin-wide-only">
        <Time at={createdAt} />
      </td>
      <td className="admin-number">{orders}</td>
    </tr>
  );
}

export default function Customers(): ReactNode {
  const { items, ...paging } = useLoaderData<typeof loader>();
  return (
    <>
      <PageHeader title="Customers" />
      <SearchForm label="Name or e-mail" />
      <Results noun="customer" {...paging}>
        <thead>
          <tr>
            <th>Customer</th>
            <th className="admin-wide-only">Account since</th>
            <th className="admin-number">Orders</th>
          </tr>
        </thead>
        <tbody>{items.map(row)}</tbody>
      </Results>
    </>
  );
}
