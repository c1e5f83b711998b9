import type { Problem } from "../refusals/refusal";
import type { Cart } from "./backend";
import { titleOf } from "./line";

/** Why this cart can't be ordered as it is. */
export function obstaclesOf({ lines, coupon }: Cart): Problem[] {
  if (lines.length === 0) return [{ code: "CART_EMPTY" }];
  const problems = lines.flatMap((line) =>
    line.notices.flatMap((notice): Problem[] =>
      notice.code === "PRICE_CHANGED" ? [] : [{ ...notice, name: titleOf(line) }],
    ),
  );
  return coupon?.problem ? [...problems, { code: coupon.problem }] : problems;
}
