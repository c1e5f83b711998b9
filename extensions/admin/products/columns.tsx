import type { ProductSummary } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import Amount from "../ui/Amount";
import { counted } from "../ui/counted";
import type { Column } from "../ui/Table";
import ProductName from "./ProductName";

function nameCell({ id, name, sku, photo, enabled, children }: ProductSummary): ReactNode {
  const details = children > 0 ? [sku, counted(children, "variant")] : [sku];
  return (
    <ProductName to={`/admin/products/${id}`} isDisabled={!enabled} {...{ name, photo, details }} />
  );
}

function priceIn(currency: string, { price }: ProductSummary): ReactNode {
  if (!price) return null;
  return (
    <>
      {price.from && <span className="admin-muted">from </span>}
      <Amount amount={price.final} currency={currency} />
      {price.final < price.regular && (
        <p className="admin-detail">
          was <Amount amount={price.regular} currency={currency} />
        </p>
      )}
    </>
  );
}

function stock({ soldOut, quantity }: ProductSummary): ReactNode {
  if (soldOut) return <span className="admin-badge admin-badge--warning">Sold out</span>;
  const text = quantity === null ? "In stock" : `${quantity.toLocaleString("en")} in stock`;
  return <span className="admin-muted">{text}</span>;
}

export const productColumns = (currency: string): Column<ProductSummary>[] => [
  { heading: "Product", cell: nameCell },
  { heading: "Price", isNumber: true, cell: (product) => priceIn(currency, product) },
  { heading: "Stock", isNumber: true, cell: stock },
];
