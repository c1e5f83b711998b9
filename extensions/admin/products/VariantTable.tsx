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
    <section className="admin-table admin-variants">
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
        <tbody>{product.children.map(row)}</tbody>
      </table>
    </section>
  );
}
