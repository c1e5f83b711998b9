import type { Order } from "devanture/commerce";

/** What a cancellation does to the stock, given the SKUs whose stock it raises. */
export function describeRestock(
  { lines }: Pick<Order, "lines">,
  skus: string[],
  when: "before" | "after",
): string {
  const others = lines.map(({ sku }) => sku).filter((sku) => !skus.includes(sku));
  const [go, goes] = when === "before" ? ["go", "goes"] : ["are", "is"];
  if (others.length === 0) return `Its items ${go} back in stock.`;
  const reason = "not counted, or no longer in the catalogue";
  if (skus.length === 0)
    return `No stock ${when === "before" ? "changes" : "changed"}: its products are ${reason}.`;
  return `Only ${skus.join(", ")} ${skus.length > 1 ? go : goes} back in stock. The rest is ${reason}: ${others.join(", ")}.`;
}
