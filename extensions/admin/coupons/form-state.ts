import type { CouponErrors, CouponTexts } from "devanture/local-store/back-office";

export interface CouponFormState {
  /** What the fields hold. */
  texts?: CouponTexts;
  /** The stored coupon, as the merchant last saw it. */
  seen?: CouponTexts;
  errors?: CouponErrors;
  /** The stored value of each field that someone else has changed. */
  theirs?: Partial<CouponTexts>;
}

export const FIELDS = ["code", "kind", "discount", "startsOn", "endsOn", "usageLimit"] as const;

/** A discount means nothing without its kind, so the two are taken from the same person. */
const GROUPS = [["code"], ["kind", "discount"], ["startsOn"], ["endsOn"], ["usageLimit"]] as const;

/** Keeps what the merchant typed, and takes a colleague's changes into the other fields. */
export function mergeStaleForm(
  typed: CouponTexts,
  seen: CouponTexts,
  stored: CouponTexts,
): CouponFormState {
  const texts = { ...typed };
  const theirs: Partial<CouponTexts> = {};
  for (const group of GROUPS) {
    const isUntouched = group.every((name) => typed[name] === seen[name]);
    for (const name of group) {
      if (isUntouched) texts[name] = stored[name];
      if (stored[name] !== seen[name]) theirs[name] = stored[name];
    }
  }
  return { texts, seen: stored, theirs };
}
