import type { Line } from "devanture/commerce";
import type { Money } from "devanture/commerce/money";
import type { OrderDetails } from "devanture/local-store/back-office";
import { Image } from "devanture/react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import Amount from "../ui/Amount";

function line({ sku, name, image, options, quantity, unitPrice, total }: Line): ReactNode {
  const details = [sku, ...options.map(({ label, value }) => `${label}: ${value}`)];
  return (
    <tr key={sku}>
      <th scope="row">
        <div className="admin-product">
          <Image src={image?.src} alt="" format="productThumb" />
          <div>
            <Link to={`/admin/products?${new URLSearchParams({ q: sku })}`}>{name}</Link>
            <p className="admin-detail">{details.join(" · ")}</p>
          </div>
        </div>
      </th>
      <td className="admin-number admin-wide-only">
        <Amount {...unitPrice} />
      </td>
      <td className="admin-number">{quantity}</td>
      <td className="admin-number">
        <Amount {...total} />
      </td>
    </tr>
  );
}

function sum(label: string, money: Money): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        <Amount {...money} />
      </dd>
    </div>
  );
}

export default function OrderLines({ order }: { order: OrderDetails }): ReactNode {
  const { subtotal, discount, shipping, tax, total, includesTax } = order.totals;
  return (
    <div className="admin-table admin-results">
      <table>
        <thead>
          <tr>
            <th>Item</th>
            <th className="admin-number admin-wide-only">Price</th>
            <th className="admin-number">Quantity</th>
            <th className="admin-number">Total</th>
          </tr>
        </thead>
        <tbody>{order.lines.map(line)}</tbody>
      </table>
      <dl className="admin-order-totals">
        {sum("Subtotal", subtotal)}
        {discount.amount > 0 &&
          sum(`Coupon ${order.couponCode ?? ""}`, { ...discount, amount: -discount.amount })}
        {shipping && sum("Shipping", shipping)}
        {sum(includesTax ? "Tax, included" : "Tax", tax)}
        {sum("Total", total)}
      </dl>
    </div>
  );
}
