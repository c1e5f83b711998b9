import type { Paged, ProductSummary } from "devanture/local-store/back-office";
import { Image } from "devanture/react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import Amount from "../ui/Amount";
import Results from "../ui/Results";

function Stock({ soldOut, quantity }: ProductSummary): ReactNode {
  if (soldOut) return <span className="admin-badge admin-badge--warning">Sold out</span>;
  return quantity?.toLocaleString("en") ?? <span className="admin-muted">In stock</span>;
}

function Row({ product, currency }: { product: ProductSummary; currency: string }): ReactNode {
  const { id, name, sku, photo, price, enabled, children } = product;
  return (
    <tr>
      <th scope="row">
        <div className="admin-product">
          <Image src={photo} alt="" format="productThumb" />
          <div>
            <Link to={`/admin/products/${id}`}>{name}</Link>{" "}
            {!enabled && <span className="admin-badge">Disabled</span>}
            <p className="admin-detail">
              {sku}
              {children > 0 && ` · ${children} ${children === 1 ? "variant" : "variants"}`}
            </p>
          </div>
        </div>
      </th>
      <td className="admin-number">
        {price?.from && <span className="admin-muted">from </span>}
        {price && <Amount amount={price.final} currency={currency} />}
        {price && price.final < price.regular && (
          <p className="admin-detail">
            was <Amount amount={price.regular} currency={currency} />
          </p>
        )}
      </td>
      <td className="admin-number">
        <Stock {...product} />
      </td>
    </tr>
  );
}

export default function ProductTable(
  props: Paged<ProductSummary> & { currency: string },
): ReactNode {
  const { items, currency, ...paging } = props;
  return (
    <Results noun="product" {...paging}>
      <thead>
        <tr>
          <th>Product</th>
          <th className="admin-number">Price</th>
          <th className="admin-number">Stock</th>
        </tr>
      </thead>
      <tbody>
        {items.map((product) => (
          <Row key={product.id} product={product} currency={currency} />
        ))}
      </tbody>
    </Results>
  );
}
