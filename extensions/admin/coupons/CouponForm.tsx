import type { CouponTexts } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Form } from "react-router";
import { Field, Select } from "../ui/Field";
import Notice from "../ui/Notice";
import SubmitButton from "../ui/SubmitButton";
import { FIELDS, type CouponFormState } from "./form-state";

interface CouponFormProps extends CouponFormState {
  currency: string;
  timeZone: string;
}

/** They let the shop tell that someone else has changed the coupon since. */
export function SeenFields({ seen }: Pick<CouponFormState, "seen">): ReactNode {
  if (!seen) return null;
  return FIELDS.map((name) => (
    <input key={name} type="hidden" name={`seen.${name}`} value={seen[name]} />
  ));
}

function changeNote(theirs: string | undefined): string | undefined {
  if (theirs === undefined) return undefined;
  return theirs ? `Someone changed this to “${theirs}”.` : "Someone emptied this.";
}

export default function CouponForm(props: CouponFormProps): ReactNode {
  const { texts, seen, errors, theirs, currency, timeZone } = props;
  const field = (
    name: keyof CouponTexts,
  ): { name: string; defaultValue?: string; error?: string } => ({
    name,
    defaultValue: texts?.[name],
    error: errors?.[name] ?? changeNote(theirs?.[name]),
  });
  return (
    <Form method="post" className="admin-card admin-form">
      <SeenFields seen={seen} />
      {theirs && (
        <Notice tone="error">
          Someone changed this coupon while you had it open, so nothing was saved. What you typed is
          kept, and the other fields now hold their changes. Check them, then save again.
        </Notice>
      )}
      <div className="admin-row">
        <Field
          label="Code"
          hint="Shoppers may type it in any case."
          autoComplete="off"
          {...field("code")}
        />
        <Select label="Kind" {...field("kind")}>
          <option value="percent">A percentage off</option>
          <option value="amount">An amount off, in {currency}</option>
        </Select>
        <Field label="Discount" inputMode="decimal" {...field("discount")} />
      </div>
      <div className="admin-row">
        <Field
          label="First day"
          type="date"
          hint={`Optional. Days are in the shop’s time zone, ${timeZone}.`}
          {...field("startsOn")}
        />
        <Field label="Last day" type="date" hint="Optional." {...field("endsOn")} />
        <Field
          label="Limit of uses"
          inputMode="numeric"
          hint="Optional. For all shoppers together."
          {...field("usageLimit")}
        />
      </div>
      <div className="admin-actions">
        <SubmitButton>Save</SubmitButton>
        <p role="alert" className="admin-field__error">
          {errors && "Nothing was saved."}
        </p>
      </div>
    </Form>
  );
}
