import type { CouponRow } from "../../database/sales-tables";
import { CellError, quoted } from "../../import/cells/cell-error";
import { parseDate } from "../../import/cells/date";
import type { PriceFormat } from "../../import/cells/price";
import { cleanText } from "../../import/cells/text";
import { foldCouponCode } from "../../sales/coupons";
import { readTypedNumber, readTypedPrice, showPrice } from "../typed-values";

type CouponField = "code" | "kind" | "discount" | "startsOn" | "endsOn" | "usageLimit";

/** As a form holds them. `kind` is "percent" or "amount". */
export type CouponTexts = Record<CouponField, string>;
export type CouponErrors = Partial<CouponTexts>;

type Terms = Pick<
  CouponRow,
  "code" | "percentOff" | "amountOff" | "startsOn" | "endsOn" | "usageLimit"
>;

const MAX_CODE_LENGTH = 40;
const MAX_USES = 1_000_000_000;

function readCode(text: string): string {
  const code = foldCouponCode(text);
  if (code.length <= MAX_CODE_LENGTH && /^[\p{L}\p{M}\p{N}_-]+$/u.test(code)) return code;
  throw new CellError(`Use up to ${MAX_CODE_LENGTH} letters, digits and hyphens, as in SPRING-10.`);
}

function readPercent(text: string): number {
  const percent = readTypedNumber(text.replace(/\s*%$/, ""));
  if (percent > 0 && percent <= 100 && Number(percent.toFixed(2)) === percent) return percent;
  throw new CellError(
    `${quoted(text)} is not a percentage from 0.01 to 100, with two decimals at most.`,
  );
}

function readAmount(text: string, format: PriceFormat): number {
  const amount = readTypedPrice(text, format);
  if (amount > 0) return amount;
  throw new CellError("Give an amount above zero.");
}

function readLimit(text: string): number {
  const limit = readTypedNumber(text);
  if (Number.isInteger(limit) && limit >= 1 && limit <= MAX_USES) return limit;
  throw new CellError(`${quoted(text)} is not a whole number from 1 to a billion.`);
}

export function readCoupon(
  texts: CouponTexts,
  format: PriceFormat,
): { terms: Terms } | { errors: CouponErrors } {
  const errors: CouponErrors = {};
  function read<T>(field: CouponField, parse: (text: string) => T, ifBlank?: string): T | null {
    const text = cleanText(texts[field]);
    try {
      if (text !== "") return parse(text);
      if (ifBlank) errors[field] = ifBlank;
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      errors[field] = error.message;
    }
    return null;
  }

  const isAmount = texts.kind === "amount";
  const readDiscount = (text: string): number =>
    isAmount ? readAmount(text, format) : readPercent(text);
  const readDay = (text: string): string => parseDate(text, "dmy");
  const code = read("code", readCode, "Give it a code.");
  const discount = read("discount", readDiscount, "Say how much it takes off.");
  const startsOn = read("startsOn", readDay);
  const endsOn = read("endsOn", readDay);
  const usageLimit = read("usageLimit", readLimit);
  if (startsOn && endsOn && endsOn < startsOn) errors.endsOn = "This is before its first day.";
  if (code === null || Object.keys(errors).length > 0) return { errors };

  const [percentOff, amountOff] = isAmount ? [null, discount] : [discount, null];
  return { terms: { code, percentOff, amountOff, startsOn, endsOn, usageLimit } };
}

export function textsOf(coupon: Terms, format: PriceFormat): CouponTexts {
  return {
    code: coupon.code,
    kind: coupon.percentOff === null ? "amount" : "percent",
    discount: String(coupon.percentOff ?? showPrice(coupon.amountOff, format)),
    startsOn: coupon.startsOn ?? "",
    endsOn: coupon.endsOn ?? "",
    usageLimit: String(coupon.usageLimit ?? ""),
  };
}
