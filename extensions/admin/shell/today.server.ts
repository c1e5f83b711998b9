import {
  countOpenOrders,
  countSoldOut,
  listOrders,
  type OrderSummary,
} from "devanture/local-store/back-office";
import type { Admin } from "../access/guard.server";
import { listDrafts, type ContentRow } from "../content/list/list.server";

const ROWS = 5;

interface Tile {
  label: string;
  count: number;
  to: string;
}

export interface Today {
  tiles: Tile[];
  orders: OrderSummary[];
  drafts: ContentRow[];
}

/** What waits for this member, in the sections that they may open. */
export async function loadToday(admin: Admin): Promise<Today> {
  const { app, db } = admin;
  const { permissions } = app.user;
  const today: Today = { tiles: [], orders: [], drafts: [] };
  const add = (label: string, count: number, to: string): number =>
    today.tiles.push({ label, count, to });

  if (permissions.isAllowedTo("admin.orders")) {
    const { toShip, awaitingPayment, cancelledButPaid } = await countOpenOrders(db);
    add("Orders to ship", toShip, "/admin/orders?status=PAID");
    add("Orders awaiting payment", awaitingPayment, "/admin/orders?status=AWAITING_PAYMENT");
    if (cancelledButPaid > 0) {
      const label = "Paid, and cancelled in the last 30 days";
      add(label, cancelledButPaid, "/admin/orders?status=CANCELLED_BUT_PAID");
    }
    today.orders = (await listOrders(db, { query: "", page: 1 })).items.slice(0, ROWS);
  }
  if (permissions.isAllowedTo("admin.products")) {
    add("Products sold out", await countSoldOut(db), "/admin/products?status=sold-out");
  }
  if (permissions.isAllowedTo("admin.content")) {
    today.drafts = (await listDrafts(admin)).slice(0, ROWS);
  }
  return today;
}
