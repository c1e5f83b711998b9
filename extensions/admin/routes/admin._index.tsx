import type { ReactNode } from "react";
import { Link, useLoaderData, type LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { CONTENT_COLUMNS } from "../content/list/columns";
import { ORDER_COLUMNS } from "../orders/columns";
import { loadToday, type Today } from "../shell/today.server";
import PageHeader from "../ui/PageHeader";
import Table from "../ui/Table";

export async function loader(args: LoaderFunctionArgs): Promise<Today> {
  return loadToday(await requireAdmin(args, "admin.access"));
}

export default function Home(): ReactNode {
  const { tiles, orders, drafts } = useLoaderData<Today>();
  return (
    <>
      <PageHeader title="Today" />
      <div className="admin-tiles">
        {tiles.map(({ label, count, to }) => (
          <Link key={to} to={to} className="admin-card">
            <span className="admin-muted">{label}</span>{" "}
            <strong>{count.toLocaleString("en")}</strong>
          </Link>
        ))}
      </div>
      {orders.length > 0 && (
        <section className="admin-stack">
          <h2>Latest orders</h2>
          <Table columns={ORDER_COLUMNS} rows={orders} />
        </section>
      )}
      {drafts.length > 0 && (
        <section className="admin-stack">
          <h2>Latest drafts</h2>
          <Table columns={CONTENT_COLUMNS} rows={drafts} />
        </section>
      )}
    </>
  );
}
