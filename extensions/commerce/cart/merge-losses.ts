import type { ShopIntl } from "devanture/core";
import type { GraphQLContext } from "devanture/graphql";
import { changeState, stateOf } from "../shopper/session";
import type { Cart } from "./backend";
import { titleOf } from "./line";

/** What one of two carts had, and their merge has not. */
export type MergeLoss =
  { code: string; kept: string | null } | { name: string; wanted: number; kept: number };

declare module "../shopper/session" {
  interface ShopperState {
    /** By shop id. They are told until the shopper edits the cart, or places another order. */
    mergeLosses?: Record<string, { losses: MergeLoss[]; lastOrderId?: string } | undefined>;
  }
}

function quantityOf(carts: Cart[], sku: string): number {
  const lines = carts.flatMap((cart) => cart.lines).filter((line) => line.sku === sku);
  return lines.reduce((sum, { quantity }) => sum + quantity, 0);
}

/** Found by comparing, since each backend has its own rules for a merge. */
export function findLosses(before: Cart[], merged: Cart): MergeLoss[] {
  const kept = merged.coupon?.code ?? null;
  const codes = new Set(before.flatMap(({ coupon }) => (coupon ? [coupon.code] : [])));
  const coupons = [...codes]
    .filter((code) => code.toLowerCase() !== kept?.toLowerCase())
    .map((code) => ({ code, kept }));
  const bySku = new Map(before.flatMap(({ lines }) => lines).map((line) => [line.sku, line]));
  const lines = [...bySku].map(([sku, line]) => ({
    name: titleOf(line),
    wanted: quantityOf(before, sku),
    kept: quantityOf([merged], sku),
  }));
  return [...coupons, ...lines.filter((line) => line.kept < line.wanted)];
}

export async function rememberLosses(context: GraphQLContext, losses: MergeLoss[]): Promise<void> {
  if (losses.length === 0) return;
  await changeState(context, ({ mergeLosses, orders }) => ({
    mergeLosses: {
      ...mergeLosses,
      [context.config.shop.id]: { losses, lastOrderId: orders?.[0]?.id },
    },
  }));
}

export async function forgetLosses(context: GraphQLContext): Promise<void> {
  const { id } = context.config.shop;
  if (!(await stateOf(context)).mergeLosses?.[id]) return;
  await changeState(context, ({ mergeLosses }) => ({
    mergeLosses: { ...mergeLosses, [id]: undefined },
  }));
}

function describeLoss(intl: ShopIntl, loss: MergeLoss): string {
  const [whole, part] = "code" in loss ? ["coupon", "couponReplaced"] : ["line", "quantity"];
  const id = `server.commerce.merge.${loss.kept ? part : whole}`;
  return intl.formatMessage({ id }, { ...loss, kept: loss.kept ?? "" });
}

export async function describeLosses(context: GraphQLContext): Promise<string[]> {
  const { mergeLosses, orders } = await stateOf(context);
  const merge = mergeLosses?.[context.config.shop.id];
  if (!merge || merge.lastOrderId !== orders?.[0]?.id) return [];
  return merge.losses.map((loss) => describeLoss(context.intl, loss));
}
