import {
  addressLines,
  formatDeadline,
  formatMoney,
  shopperPaths,
  titleOf,
  type Address,
  type Money,
  type Order,
} from "devanture/commerce";
import type { Shop } from "devanture/core";
import type { OrderMailKind, OrderRow } from "../database/sales-tables";
import { orderOf } from "../sales/orders/read";
import type { Block, Letter } from "./letter";

export interface Writer {
  shop: Shop;
  say(id: string, values?: Record<string, string>): string;
}

function summaryOf({ shop, say }: Writer, { lines, totals, ...order }: Order): Block {
  const row = (label: string, money: Money, isTotal: boolean = false) => [
    { label, value: formatMoney(money, shop.locale), isTotal },
  ];
  const { discount, shipping, includesTax } = totals;
  const negative = { ...discount, amount: -discount.amount };
  const rows = [
    ...lines.map((line) => row(`${line.quantity} × ${titleOf(line)}`, line.total)),
    row(say("subtotal"), totals.subtotal),
    discount.amount > 0 ? row(say("discount", { code: order.couponCode ?? "" }), negative) : [],
    shipping ? row(say("shipping", { method: order.shippingMethod ?? "" }), shipping) : [],
    includesTax ? [] : row(say("tax"), totals.tax),
    row(say("total"), totals.total, true),
    includesTax ? row(say("includedTax"), totals.tax) : [],
  ];
  return { type: "table", rows: rows.flat() };
}

function addressOf({ shop, say }: Writer, title: string, address: Address | null): Block[] {
  if (!address) return [];
  return [
    { type: "heading", text: say(title) },
    { type: "paragraph", text: addressLines(address, shop.locale).join("\n") },
  ];
}

function paymentOf({ shop, say }: Writer, { status, payment }: Order): Block[] {
  const { label, instructions, deadline } = payment;
  const blocks: Block[] = [{ type: "heading", text: say("payment", { method: label }) }];
  if (status !== "AWAITING_PAYMENT") return blocks;
  if (instructions) {
    const { text, details } = instructions;
    blocks.push({ type: "paragraph", text }, { type: "table", rows: details });
  }
  if (deadline) {
    const time = formatDeadline(deadline, shop.locale);
    blocks.push({ type: "paragraph", text: say("payBy", { time }) });
  }
  return blocks;
}

export function orderLetter(writer: Writer, kind: OrderMailKind, row: OrderRow): Letter {
  const { shop, say } = writer;
  const order = orderOf(row);
  const values = { number: order.number, name: order.billingAddress?.firstName ?? "" };
  const blocks: Block[] = [
    { type: "paragraph", text: say("greeting", values) },
    { type: "paragraph", text: say(`${kind}.text`, values) },
    summaryOf(writer, order),
  ];
  if (kind === "orderPlaced") blocks.push(...paymentOf(writer, order));
  if (kind !== "orderCancelled" && kind !== "orderExpired") {
    blocks.push(...addressOf(writer, "shippingAddress", order.shippingAddress));
  }
  if (kind === "orderPlaced") {
    blocks.push(...addressOf(writer, "billingAddress", order.billingAddress));
  }
  if (row.customerId) {
    const url = shop.url + shopperPaths.customerOrder(order.id);
    blocks.push({ type: "link", text: say("viewOrder"), url });
  }
  return { subject: say(`${kind}.subject`, values), blocks };
}
