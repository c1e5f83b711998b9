import { readCartHint } from "theme/modules/Cart/cartHint";

export interface OtherCart {
  shopId: string;
  count: number;
}

/** Each shop has its own cart. These are the others that hold something, going by their hints. */
export default function otherCartsIn(
  cookies: string,
  shops: readonly { id: string }[],
  currentId: string,
): OtherCart[] {
  return shops
    .map(({ id }) => ({ shopId: id, count: parseInt(readCartHint(cookies, id)) }))
    .filter(({ shopId, count }) => shopId !== currentId && count > 0);
}
