import type { ReactNode } from "react";
import { Checkbox, Field, Select, TextArea } from "../ui/Field";
import { bindField, type SectionProps } from "./bind-field";

export function TextsSection(props: SectionProps): ReactNode {
  return (
    <section className="admin-card admin-form">
      <Field label="Name" {...bindField(props, "name")} />
      <TextArea label="Short description" rows={2} {...bindField(props, "shortDescription")} />
      <TextArea
        label="Description"
        rows={8}
        {...bindField(props, "description", "Plain text or HTML.")}
      />
    </section>
  );
}

export function StatusSection(props: SectionProps): ReactNode {
  const { placeholder, ...enabled } = bindField(props, "enabled");
  return (
    <section className="admin-card admin-form">
      <Select label="Status" {...enabled}>
        {placeholder && (
          <option value="">As the default ({placeholder === "1" ? "enabled" : "disabled"})</option>
        )}
        <option value="1">Enabled</option>
        <option value="0">Disabled</option>
      </Select>
      <Field
        label="URL key"
        spellCheck={false}
        {...bindField(props, "urlKey", "The former URL will lead to the new one.")}
      />
    </section>
  );
}

export function PriceSection({
  currency,
  ...props
}: SectionProps & { currency: string }): ReactNode {
  return (
    <section className="admin-card admin-form">
      <h2>Price, in {currency}</h2>
      <div className="admin-pairs">
        <Field label="Price" inputMode="decimal" {...bindField(props, "price")} />
        <Field label="Special price" inputMode="decimal" {...bindField(props, "specialPrice")} />
        <Field label="Special from" type="date" {...bindField(props, "specialFrom")} />
        <Field label="Special until" type="date" {...bindField(props, "specialTo")} />
      </div>
    </section>
  );
}

/** A product that sells through its variants or members has no quantity of its own. */
export function StockSection({
  isParent,
  ...props
}: SectionProps & { isParent: boolean }): ReactNode {
  const { form, product } = props;
  const unticked = (field: "inStock" | "manageStock", label: string): ReactNode => (
    <Checkbox
      label={label}
      checked={form.valueOf(product, field) === "0"}
      onChange={(event) => form.set(product, field, event.target.checked ? "0" : "1")}
    />
  );
  return (
    <section className="admin-card admin-form">
      <h2>Stock</h2>
      {!isParent && (
        <Field
          label="Quantity"
          inputMode="decimal"
          {...bindField(props, "quantity", "Left blank, it never runs out.")}
        />
      )}
      {!isParent && unticked("manageStock", "Sell whatever the quantity")}
      {unticked("inStock", "Mark as sold out")}
    </section>
  );
}
