import type { ProductField } from "devanture/local-store/back-office";
import type { ComponentProps, ReactNode } from "react";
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
  // An import may have given a time of day, which a plain date control would hide and lose.
  const dateField = (field: "specialFrom" | "specialTo"): ComponentProps<typeof Field> => ({
    label: field === "specialFrom" ? "Special from" : "Special until",
    type: props.product.fields[field].includes(":") ? "datetime-local" : "date",
    ...bindField(props, field),
  });
  return (
    <section className="admin-card admin-form">
      <h2>Price, in {currency}</h2>
      <div className="admin-pairs">
        <Field label="Price" inputMode="decimal" {...bindField(props, "price")} />
        <Field label="Special price" inputMode="decimal" {...bindField(props, "specialPrice")} />
        <Field {...dateField("specialFrom")} />
        <Field {...dateField("specialTo")} />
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
  const units = (field: ProductField, label: string): ReactNode => (
    <Field label={label} inputMode="numeric" {...bindField(props, field)} />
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
      <div className="admin-pairs">
        {!isParent && units("minQuantity", "Least per order")}
        {!isParent && units("maxQuantity", "Most per order")}
        {units("quantityStep", "In multiples of")}
        {!isParent && units("reservedQuantity", "Units kept back")}
      </div>
    </section>
  );
}
