/**
 * A cookie for each shop, which scripts can read: the number of items, a dot, and a digest of the
 * cart. It gives a shared page its badge, and tells other tabs of a change. Nothing trusts it.
 */
export const CART_HINT = "devanture_cart_";

export const cartHintName = (shopId: string): string => CART_HINT + encodeURIComponent(shopId);

export function readCartHint(cookies: string, shopId: string): string {
  return `; ${cookies}`.split(`; ${cartHintName(shopId)}=`)[1]?.split(";")[0] ?? "";
}
