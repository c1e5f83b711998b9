import type { QuantityRule } from "../catalog/backend";

/** The values that each code's message takes. The schema says what the codes mean. */
interface ValuesByCode {
  REQUIRED: {};
  TOO_LONG: { max: number };
  INVALID: {};
  INVALID_EMAIL: {};
  INVALID_POSTCODE: { example: string };
  INVALID_QUANTITY: { max: number };
  QUANTITY_NOT_ALLOWED: { name: string } & QuantityRule;
  CHOICE_REQUIRED: { name: string };
  PRODUCT_UNAVAILABLE: { name: string };
  SOLD_OUT: { name: string };
  /** Null if the backend does not say how many there are. */
  NOT_ENOUGH_STOCK: { name: string; available: number | null };
  CART_EMPTY: {};
  CART_FULL: { max: number };
  CART_EXPIRED: {};
  COUPON_INVALID: {};
  COUPON_EXPIRED: {};
  COUPON_USED_UP: {};
  COUNTRY_UNAVAILABLE: {};
  SHIPPING_UNAVAILABLE: {};
  PAYMENT_UNAVAILABLE: {};
  PAYMENT_FAILED: {};
  /** The new total, from `formatMoney`. */
  TOTAL_CHANGED: { total: string };
  CART_CHANGED: {};
  TOO_MANY_UNPAID_ORDERS: {};
  TOO_MANY_UNPAID_ITEMS: { max: number };
  ALREADY_PAID: {};
  ACCOUNT_REQUIRED: {};
  LOGIN_REQUIRED: {};
  LOGIN_FAILED: {};
  WRONG_PASSWORD: {};
  WEAK_PASSWORD: { min: number };
  EMAIL_UNAVAILABLE: {};
  RESET_LINK_INVALID: {};
  LIST_FULL: { max: number };
  NOT_FOUND: {};
  RATE_LIMITED: { minutes: number };
  TRY_AGAIN: {};
  UNSUPPORTED: {};
  /** The backend's own sentence, in the shop's language. */
  REFUSED: { reason: string };
}

export type ShopperErrorCode = keyof ValuesByCode;

export type Problem = {
  [Code in ShopperErrorCode]: { code: Code; field?: string } & ValuesByCode[Code];
}[ShopperErrorCode];

/**
 * Thrown to turn a shopper down: `new Refusal({ code: "SOLD_OUT", name })`. Mutations answer with it
 * as data, in the shop's language, and know the usual field of each code.
 */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly problems: readonly Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map(({ code }) => code).join(", "));
    this.problems = problems;
  }
}

export function isRefusal(error: unknown, code: ShopperErrorCode): boolean {
  return error instanceof Refusal && error.problems.some((problem) => problem.code === code);
}
