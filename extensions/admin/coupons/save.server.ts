import { saveCoupon, type CouponErrors, type CouponTexts } from "devanture/local-store/back-office";
import { data, redirect } from "react-router";
import currencies from "~/config/currencies";
import type { Admin } from "../access/guard.server";
import { textOf } from "../forms.server";

export type CouponRefusal = ReturnType<typeof data<{ errors: CouponErrors }>>;

export async function saveCouponForm(
  { db, notify }: Admin,
  id: string | undefined,
  form: FormData,
): Promise<Response | CouponRefusal> {
  const texts: CouponTexts = {
    code: textOf(form, "code"),
    kind: textOf(form, "kind"),
    discount: textOf(form, "discount"),
    startsOn: textOf(form, "startsOn"),
    endsOn: textOf(form, "endsOn"),
    usageLimit: textOf(form, "usageLimit"),
  };
  const saved = await saveCoupon(db, id, texts, currencies.base);
  if ("errors" in saved) return data(saved, 400);
  await notify(`The coupon ${saved.code} is saved.`);
  return redirect("/admin/coupons");
}
