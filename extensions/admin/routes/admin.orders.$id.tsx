import { readOrder, type OrderDetails } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { redirect, useActionData, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { orProblem, readForm, textOf, type Problem, type Refusal } from "../forms.server";
import { advanceOrder } from "../orders/advance.server";
import OrderBuyer from "../orders/OrderBuyer";
import OrderLines from "../orders/OrderLines";
import OrderProgress from "../orders/OrderProgress";
import Notice from "../ui/Notice";
import PageHeader from "../ui/PageHeader";

export async function loader(args: LoaderFunctionArgs): Promise<OrderDetails> {
  const { db } = await requireAdmin(args, "admin.orders");
  const order = await readOrder(db, args.params.id ?? "");
  if (!order) throw new Response("Not found", { status: 404 });
  return order;
}

export async function action(args: ActionFunctionArgs): Promise<Response | Refusal> {
  const { db, notify } = await requireAdmin(args, "admin.orders");
  const { id = "" } = args.params;
  const intent = textOf(await readForm(args.request), "intent");
  return orProblem(async () => {
    await notify(await advanceOrder(db, id, intent));
    return redirect(`/admin/orders/${id}`);
  });
}

/** After a refusal too, since its cause is that the order has moved on. */
export const shouldRevalidate = (): boolean => true;

export default function Order(): ReactNode {
  const order = useLoaderData<typeof loader>();
  const problem = useActionData<Problem>()?.problem;
  return (
    <>
      <PageHeader
        title={`Order #${order.number}`}
        back={{ to: "/admin/orders", label: "Orders" }}
      />
      {problem && <Notice tone="error">{problem}</Notice>}
      <div className="admin-columns">
        <div className="admin-stack">
          <OrderProgress key={order.status} order={order} />
          <OrderLines order={order} />
        </div>
        <OrderBuyer order={order} />
      </div>
    </>
  );
}
