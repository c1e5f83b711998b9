import type { CouponErrors, CouponTexts } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Form } from "react-router";
import { Field, Select } from "../ui/Field";
import SubmitButton from "../ui/SubmitButton";

interface CouponFormProps {
  texts: CouponTexts | undefined;
  errors: CouponErrors | undefined;
  currency: string;
}

export default function CouponForm({ texts, errors, currency }: CouponFormProps): ReactNode {
  const field = (
    name: keyof CouponTexts,
  ): { name: string; defaultValue?: string; error?: string } => ({
    name,
    defaultValue: texts?.[name],
    error: errors?.[name],
  });
  return (
    <Form method="post" className="admin-card admin-form">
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
          hint="Optional. Days are in UTC."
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
