import { titleOf, type CartAccess, type Order, type PaymentLedger } from "devanture/commerce";
import { fromJson } from "../../database/json";
import type { Database } from "../../database/schema";
import { cartKeyOf, lockCart, pourInto } from "../cart/stored";
import type { SalesScope } from "../scope";
import { MINUTE_MS, timeIn } from "../stamps";
import { orTryAgain, write } from "../write";
import { findOrder, findOrderRow, orderOf } from "./read";
import { cancelOrder, markPaid } from "./transitions";

const RETRY_MS = 5 * MINUTE_MS;
const BATCH = 20;

export class Ledger implements PaymentLedger {
  readonly #db: Database;
  readonly #scopes: Map<string, SalesScope>;

  constructor(db: Database, scopes: Map<string, SalesScope>) {
    this.#db = db;
    this.#scopes = scopes;
  }

  order(id: string): Promise<Order | null> {
    return findOrder(this.#db, id);
  }

  async track(
    ...[id, { reference, url, dueAt }]: Parameters<PaymentLedger["track"]>
  ): Promise<Order> {
    const tracking = this.#db
      .updateTable("orders")
      .set({ paymentReference: reference, paymentUrl: url, paymentDueAt: dueAt.toISOString() })
      .where("id", "=", id)
      .where("paymentDueAt", "is not", null);
    await orTryAgain(tracking.execute());
    return this.#read(id);
  }

  async markPaid(id: string): Promise<Order> {
    await orTryAgain(markPaid(this.#db, id));
    // An order that was cancelled first stays so, and shows the merchant that it is owed a refund.
    const paid = this.#db.updateTable("orders").set({ paidAt: timeIn() }).where("id", "=", id);
    await orTryAgain(paid.where("paidAt", "is", null).execute());
    return this.#conclude(id);
  }

  async cancelUnpaid(id: string): Promise<Order> {
    await orTryAgain(cancelOrder(this.#db, id, ["AWAITING_PAYMENT"]));
    return this.#conclude(id);
  }

  async restoreCart(id: string, access: CartAccess): Promise<void> {
    const order = await findOrderRow(this.#db, id);
    const scope = order && this.#scopes.get(order.shopId);
    if (!scope || order.paidAt) return;
    const cart = await cartKeyOf(scope, access);
    await write(this.#db, async (trx) => {
      // Without its key, the checkout form that placed it can place a new order.
      const released = await trx
        .updateTable("orders")
        .set({ idempotencyKey: null })
        .where("id", "=", id)
        .where("status", "=", "CANCELLED")
        .where("idempotencyKey", "is not", null)
        .returning("id")
        .executeTakeFirst();
      if (!released) return;
      const { lines, couponCode } = fromJson(order.snapshot);
      const restored = lines.map((line) => ({
        ...line,
        name: titleOf(line),
        unitPrice: line.unitPrice.amount,
      }));
      await lockCart(trx, cart);
      await pourInto(trx, cart.id, restored, couponCode);
    });
  }

  async takeOverdue(): Promise<Order[]> {
    const now = timeIn();
    const due = this.#db.selectFrom("orders").select("id").where("paymentDueAt", "<=", now);
    const ids = (await due.limit(BATCH).execute()).map(({ id }) => id);
    if (ids.length === 0) return [];
    const taken = await this.#db
      .updateTable("orders")
      .set({ paymentDueAt: timeIn(RETRY_MS) })
      .where("id", "in", ids)
      .where("paymentDueAt", "<=", now)
      .returningAll()
      .execute();
    return taken.map(orderOf);
  }

  /** The provider has had its last word. */
  async #conclude(id: string): Promise<Order> {
    const done = this.#db.updateTable("orders").set({ paymentDueAt: null }).where("id", "=", id);
    await orTryAgain(done.execute());
    return this.#read(id);
  }

  async #read(id: string): Promise<Order> {
    const order = await this.order(id);
    if (!order) throw new Error(`There is no order with the id "${id}".`);
    return order;
  }
}
