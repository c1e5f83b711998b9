import type {
  EditableProduct,
  ProductField,
  ProductSheet,
} from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Link, useLocation } from "react-router";
import { Field } from "../ui/Field";
import { bindField } from "./bind-field";
import type { ProductForm } from "./use-product-form";

interface VariantTableProps {
  form: ProductForm;
  product: ProductSheet;
  currency: string;
}

const isDisabled = ({ fields, defaults }: EditableProduct): boolean =>
  (fields.enabled || defaults?.enabled) === "0";

export default function VariantTable({ form, product, currency }: VariantTableProps): ReactNode {
  const { search } = useLocation();
  const columns: [ProductField, string][] = [
    ["price", "Price"],
    ["specialPrice", "Special price"],
  ];
  if (!product.defaults) columns.push(["quantity", "Quantity"]);

  function forAll(field: ProductField, label: string): ReactNode {
    const values = new Set(product.children.map((child) => form.valueOf(child, field)));
    return (
      <td key={field} data-label={label}>
        <Field
          label={`${label} of all`}
          inputMode="decimal"
          value={values.size === 1 ? [...values][0] : ""}
          placeholder={values.size === 1 ? undefined : "Varies"}
          onChange={({ target }) => {
            for (const child of product.children) form.set(child, field, target.value);
          }}
        />
      </td>
    );
  }

  const row = (child: EditableProduct): ReactNode => (
    <tr key={child.sku}>
      <th scope="row">
        <Link to={`/admin/products/${child.id}${search}`}>{child.title}</Link>{" "}
        {isDisabled(child) && <span className="admin-badge">Disabled</span>}
        <p className="admin-detail">{child.sku}</p>
      </th>
      {columns.map(([field, label]) => (
        <td key={field} data-label={label}>
          <Field
            label={`${label} of ${child.title}`}
            inputMode="decimal"
            {...bindField({ form, product: child }, field)}
          />
        </td>
      ))}
    </tr>
  );
  return (
    <section id="variants" className="admin-table admin-variants">
      <h2>
        {product.type === "grouped" ? "Members" : "Variants"}, with prices in {currency}
      </h2>
      <table>
        <thead>
          <tr>
            <th>{product.type === "grouped" ? "Member" : "Variant"}</th>
            {columns.map(([field, label]) => (
              <th key={field}>{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {product.children.length > 1 && (
            <tr className="admin-variants__all">
              <th scope="row">All at once</th>
              {columns.map(([field, label]) => forAll(field, label))}
            </tr>
          )}
          {product.children.map(row)}
        </tbody>
      </table>
    </section>
  );
}
