import { enableCoupon, openCoupon } from "devanture/local-store/back-office";
import type {
  Coupon,
  CouponErrors,
  CouponTexts,
  Database,
} from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Form, redirect, useActionData, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import currencies from "~/config/currencies";
import { requireAdmin } from "../access/guard.server";
import CouponBadge from "../coupons/CouponBadge";
import CouponForm from "../coupons/CouponForm";
import { saveCouponForm, type CouponRefusal } from "../coupons/save.server";
import { orProblem, textOf, type Refusal } from "../forms.server";
import { notFound } from "../not-found";
import { counted } from "../ui/counted";
import FormProblem from "../ui/FormProblem";
import PageHeader from "../ui/PageHeader";
import SubmitButton from "../ui/SubmitButton";

/** Empty for a new coupon. */
type Opened = Partial<{ coupon: Coupon; texts: CouponTexts }>;

async function open(db: Database, id: string = ""): Promise<Opened> {
  const opened = id === "new" ? {} : await openCoupon(db, id, currencies.base);
  if (!opened) throw notFound();
  return opened;
}

export async function loader(args: LoaderFunctionArgs): Promise<Opened & { currency: string }> {
  const { db } = await requireAdmin(args, "admin.coupons");
  return { ...(await open(db, args.params.id)), currency: currencies.base };
}

export async function action(
  args: ActionFunctionArgs,
): Promise<Response | CouponRefusal | Refusal> {
  const admin = await requireAdmin(args, "admin.coupons");
  const { coupon } = await open(admin.db, args.params.id);
  const form = await args.request.formData();
  return orProblem(async () => {
    if (!coupon || !form.has("enabled")) return saveCouponForm(admin, coupon?.id, form);
    const enabled = textOf(form, "enabled") === "1";
    await enableCoupon(admin.db, coupon.id, enabled);
    await admin.notify(`The coupon ${coupon.code} is ${enabled ? "enabled" : "disabled"}.`);
    return redirect(`/admin/coupons/${coupon.id}`);
  });
}

export { keepForm as clientAction } from "../keep-form";

export default function EditCoupon(): ReactNode {
  const { coupon, texts, currency } = useLoaderData<typeof loader>();
  const errors = useActionData<{ errors?: CouponErrors }>()?.errors;
  return (
    <>
      <PageHeader
        title={coupon?.code ?? "New coupon"}
        back={{ to: "/admin/coupons", label: "Coupons" }}
      >
        {coupon && (
          <Form method="post">
            <SubmitButton tone="plain" name="enabled" value={coupon.enabled ? "0" : "1"}>
              {coupon.enabled ? "Disable" : "Enable"}
            </SubmitButton>
          </Form>
        )}
      </PageHeader>
      {coupon && (
        <p className="admin-muted">
          <CouponBadge state={coupon.state} /> Used by {counted(coupon.uses, "order")}
        </p>
      )}
      <FormProblem />
      <CouponForm key={coupon?.id} {...{ texts, errors, currency }} />
    </>
  );
}
