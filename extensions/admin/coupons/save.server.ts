import { UserError } from "devanture/core";
import { enableCoupon, ifCouponUnchanged, saveCoupon } from "devanture/local-store/back-office";
import type { Coupon, CouponTexts, Database } from "devanture/local-store/back-office";
import { data, redirect } from "react-router";
import currencies from "~/config/currencies";
import type { Admin } from "../access/guard.server";
import { textOf } from "../forms.server";
import { mergeStaleForm, type CouponFormState } from "./form-state";

export type CouponRefusal = ReturnType<typeof data<{ form: CouponFormState }>>;

function textsIn(form: FormData, prefix = ""): CouponTexts {
  const text = (name: keyof CouponTexts): string => textOf(form, prefix + name);
  return {
    code: text("code"),
    kind: text("kind"),
    discount: text("discount"),
    startsOn: text("startsOn"),
    endsOn: text("endsOn"),
    usageLimit: text("usageLimit"),
  };
}

const seenIn = (form: FormData): CouponTexts | undefined =>
  form.has("seen.code") ? textsIn(form, "seen.") : undefined;

export async function saveCouponForm(
  { db, notify }: Admin,
  id: string | undefined,
  form: FormData,
): Promise<Response | CouponRefusal> {
  const currency = currencies.base;
  const texts = textsIn(form);
  const seen = seenIn(form);
  const save = (trx: Database): ReturnType<typeof saveCoupon> =>
    saveCoupon(trx, id, texts, currency);
  const saved = await (id && seen ? ifCouponUnchanged(db, { id, seen, currency }, save) : save(db));
  if ("changedTo" in saved) {
    return data({ form: mergeStaleForm(texts, seen ?? texts, saved.changedTo) }, 409);
  }
  if ("errors" in saved) return data({ form: { texts, seen, errors: saved.errors } }, 400);
  await notify(`The coupon ${saved.code} is saved.`);
  return redirect("/admin/coupons");
}

/** Disabling always works. Enabling must not offer terms that the merchant has not seen. */
export async function switchCoupon(
  { db, notify }: Admin,
  { id, code }: Coupon,
  form: FormData,
): Promise<Response> {
  const enabled = textOf(form, "enabled") === "1";
  const seen = seenIn(form);
  const change = (trx: Database): Promise<void> => enableCoupon(trx, id, enabled);
  if (!enabled || !seen) await change(db);
  else if (await ifCouponUnchanged(db, { id, seen, currency: currencies.base }, change)) {
    throw new UserError(
      "Someone changed this coupon while you had it open. Reload it before you enable it.",
    );
  }
  await notify(`The coupon ${code} is ${enabled ? "enabled" : "disabled"}.`);
  return redirect(`/admin/coupons/${id}`);
}
