import { listCustomers, type CustomerSummary, type Paged } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Link, useLoaderData, type LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { pageOf } from "../forms.server";
import { counted } from "../ui/counted";
import PageHeader from "../ui/PageHeader";
import Results from "../ui/Results";
import SearchForm from "../ui/SearchForm";
import type { Column } from "../ui/Table";
import Time from "../ui/Time";

export async function loader(args: LoaderFunctionArgs): Promise<Paged<CustomerSummary>> {
  const { db } = await requireAdmin(args, "admin.orders");
  return listCustomers(db, args.url.searchParams.get("q") ?? "", pageOf(args.url));
}

const COLUMNS: Column<CustomerSummary>[] = [
  {
    heading: "Customer",
    cell: ({ firstName, lastName, email }) => (
      <>
        <Link to={`/admin/orders?${new URLSearchParams({ q: email })}`}>
          {firstName} {lastName}
        </Link>
        <p className="admin-detail">{email}</p>
      </>
    ),
  },
  { heading: "Account since", isMinor: true, cell: ({ createdAt }) => <Time at={createdAt} /> },
  { heading: "Orders", isNumber: true, cell: ({ orders }) => counted(orders, "order") },
];

export default function Customers(): ReactNode {
  return (
    <>
      <PageHeader title="Customers" />
      <SearchForm label="Name or e-mail" />
      <Results noun="customer" columns={COLUMNS} found={useLoaderData<typeof loader>()} />
    </>
  );
}
