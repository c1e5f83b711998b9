import { addressLines, type Address } from "devanture/commerce";
import { readOrder } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { redirect, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { orProblem, textOf, type Refusal } from "../forms.server";
import { notFound } from "../not-found";
import { advanceOrder } from "../orders/advance.server";
import OrderBuyer, { type OrderView } from "../orders/OrderBuyer";
import OrderLines from "../orders/OrderLines";
import OrderProgress from "../orders/OrderProgress";
import FormProblem from "../ui/FormProblem";
import PageHeader from "../ui/PageHeader";

function labelOf(address: Address | null | undefined): string | null {
  return address ? [...addressLines(address, "en"), address.phone ?? ""].join("\n").trim() : null;
}

export async function loader(args: LoaderFunctionArgs): Promise<OrderView> {
  const { db } = await requireAdmin(args, "admin.orders");
  const order = await readOrder(db, args.params.id ?? "");
  if (!order) throw notFound();
  const addresses = {
    shipping: labelOf(order.shippingAddress),
    billing: labelOf(order.billingAddress),
  };
  return { ...order, addresses };
}

export async function action(args: ActionFunctionArgs): Promise<Response | Refusal> {
  const { db, notify } = await requireAdmin(args, "admin.orders");
  const { id = "" } = args.params;
  const intent = textOf(await args.request.formData(), "intent");
  return orProblem(async () => {
    await notify(await advanceOrder(db, id, intent));
    return redirect(`/admin/orders/${id}`);
  });
}

/** After a refusal too, since its cause is that the order has moved on. */
export { unlessFormWasKept as shouldRevalidate } from "../keep-form";

export { keepForm as clientAction } from "../keep-form";

export default function Order(): ReactNode {
  const order = useLoaderData<typeof loader>();
  return (
    <>
      <PageHeader
        title={`Order #${order.number}`}
        back={{ to: "/admin/orders", label: "Orders" }}
      />
      <FormProblem />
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
