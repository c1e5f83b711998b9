import type { Line } from "devanture/commerce";
import type { Money } from "devanture/commerce/money";
import type { OrderDetails } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import ProductName from "../products/ProductName";
import Amount from "../ui/Amount";
import Table, { type Column } from "../ui/Table";

const COLUMNS: Column<Line & { id: number }>[] = [
  {
    heading: "Item",
    cell: ({ sku, name, image, options }) => (
      <ProductName
        name={name}
        to={`/admin/products?${new URLSearchParams({ q: sku })}`}
        photo={image?.src}
        details={[sku, ...options.map(({ label, value }) => `${label}: ${value}`)]}
      />
    ),
  },
  {
    heading: "Price",
    isNumber: true,
    isMinor: true,
    cell: (line) => <Amount {...line.unitPrice} />,
  },
  { heading: "Quantity", isNumber: true, cell: ({ quantity }) => `× ${quantity}` },
  { heading: "Total", isNumber: true, cell: ({ total }) => <Amount {...total} /> },
];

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
    <Table columns={COLUMNS} rows={order.lines.map((line, id) => ({ ...line, id }))}>
      <dl className="admin-order-totals">
        {sum("Subtotal", subtotal)}
        {discount.amount > 0 &&
          sum(`Coupon ${order.couponCode ?? ""}`, { ...discount, amount: -discount.amount })}
        {shipping && sum("Shipping", shipping)}
        {sum(includesTax ? "Tax, included" : "Tax", tax)}
        {sum("Total", total)}
      </dl>
    </Table>
  );
}
