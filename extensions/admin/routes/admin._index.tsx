import { countOpenOrders, countSoldOut } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Link, useLoaderData, type LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import PageHeader from "../ui/PageHeader";

interface Tile {
  label: string;
  count: number;
  to: string;
}

export async function loader(args: LoaderFunctionArgs): Promise<{ tiles: Tile[] }> {
  const { app, db } = await requireAdmin(args, "admin.access");
  const { permissions } = app.user;
  const tiles: Tile[] = [];
  const add = (label: string, count: number, to: string): number =>
    tiles.push({ label, count, to });

  if (permissions.isAllowedTo("admin.orders")) {
    const { toShip, awaitingPayment, cancelledButPaid } = await countOpenOrders(db);
    add("Orders to ship", toShip, "/admin/orders?status=PAID");
    add("Orders awaiting payment", awaitingPayment, "/admin/orders?status=AWAITING_PAYMENT");
    if (cancelledButPaid > 0) {
      add(
        "Paid, and cancelled in the last 30 days",
        cancelledButPaid,
        "/admin/orders?status=CANCELLED_BUT_PAID",
      );
    }
  }
  if (permissions.isAllowedTo("admin.products")) {
    add("Products sold out", await countSoldOut(db), "/admin/products?status=sold-out");
  }
  return { tiles };
}

export default function Home(): ReactNode {
  return (
    <>
      <PageHeader title="Today" />
      <div className="admin-tiles">
        {useLoaderData<typeof loader>().tiles.map(({ label, count, to }) => (
          <Link key={to} to={to} className="admin-card">
            <span className="admin-muted">{label}</span>{" "}
            <strong>{count.toLocaleString("en")}</strong>
          </Link>
        ))}
      </div>
    </>
  );
}
