import { UserError } from "devanture/core";
import { openCoupon, shopTimeZone } from "devanture/local-store/back-office";
import type { Coupon, CouponTexts, Database } from "devanture/local-store/back-office";
import { useState, type ReactNode } from "react";
import { Form, useActionData, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import currencies from "~/config/currencies";
import { requireAdmin } from "../access/guard.server";
import CouponBadge from "../coupons/CouponBadge";
import CouponForm, { SeenFields } from "../coupons/CouponForm";
import type { CouponFormState } from "../coupons/form-state";
import { saveCouponForm, switchCoupon, type CouponRefusal } from "../coupons/save.server";
import { orProblem, type Refusal } from "../forms.server";
import { notFound } from "../not-found";
import { counted } from "../ui/counted";
import FormProblem from "../ui/FormProblem";
import PageHeader from "../ui/PageHeader";
import SubmitButton from "../ui/SubmitButton";

/** Empty for a new coupon. */
type Opened = Partial<{ coupon: Coupon; texts: CouponTexts }>;

/** Undefined for a coupon that does not exist. */
async function open(db: Database, id: string = ""): Promise<Opened | undefined> {
  return id === "new" ? {} : openCoupon(db, id, currencies.base);
}

type CouponData = Opened & { currency: string; timeZone: string };

export async function loader(args: LoaderFunctionArgs): Promise<CouponData> {
  const { db } = await requireAdmin(args, "admin.coupons");
  const opened = await open(db, args.params.id);
  if (!opened) throw notFound();
  return { ...opened, currency: currencies.base, timeZone: shopTimeZone() };
}

export async function action(
  args: ActionFunctionArgs,
): Promise<Response | CouponRefusal | Refusal> {
  const admin = await requireAdmin(args, "admin.coupons");
  const opened = await open(admin.db, args.params.id);
  const form = await args.request.formData();
  return orProblem(async () => {
    if (!opened) throw new UserError("This coupon no longer exists.");
    const { coupon } = opened;
    return coupon && form.has("enabled")
      ? switchCoupon(admin, coupon, form)
      : saveCouponForm(admin, coupon?.id, form);
  });
}

export { keepForm as clientAction } from "../keep-form";

/** A reload of the coupon must not move `seen`, as the fields would not follow it. */
function useCouponForm(texts: CouponTexts | undefined): CouponFormState {
  const refused = useActionData<{ form?: CouponFormState }>()?.form;
  const [form, setForm] = useState<CouponFormState>(refused ?? { texts, seen: texts });
  if (refused && refused !== form) setForm(refused);
  return form;
}

function CouponPage({ coupon, texts, currency, timeZone }: CouponData): ReactNode {
  const form = useCouponForm(texts);
  return (
    <>
      <PageHeader
        title={coupon?.code ?? "New coupon"}
        back={{ to: "/admin/coupons", label: "Coupons" }}
      >
        {coupon && (
          <Form method="post">
            <SeenFields seen={form.seen} />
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
      <CouponForm key={JSON.stringify(form.seen)} {...form} {...{ currency, timeZone }} />
    </>
  );
}

export default function EditCoupon(): ReactNode {
  const loaded = useLoaderData<typeof loader>();
  return <CouponPage key={loaded.coupon?.id} {...loaded} />;
}
