import { decimalsOf, type Money } from "devanture/commerce";
import { decodeHTMLStrict } from "entities";
import { z } from "zod";

/** Magento's lists may be null, and hold a null in the place of an entry that failed. */
export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<NonNullable<Item>[]> {
  return z
    .array(item.nullable())
    .nullish()
    .transform((items) => (items ?? []).filter((each) => each !== null && each !== undefined));
}

/** Null when it is blank. */
export const optionalText = z
  .string()
  .nullish()
  .transform((text) => text?.trim() || null);

/** A name or a label, which merchants write with entities such as `&trade;`. */
export const label = z
  .string()
  .nullish()
  .transform((text) => decodeHTMLStrict(text ?? "").trim());

export const optionalLabel = label.transform((text) => text || null);

/** Magento's `2024-12-31 23:59:00`, which is in UTC, as ISO 8601. */
export const timestamp = z.string().transform((text) => text.replace(/^(\S+) (\S+)$/, "$1T$2Z"));

export function toMinorUnits(value: number, currency: string): number {
  // Without the first rounding, 1.005 would be 100.49999999999999 cents.
  return Math.round(Number((value * 10 ** decimalsOf(currency)).toPrecision(15)));
}

export const MONEY = "{ value currency }";

/** Magento's amounts are decimals of the main unit. */
export const money = z
  .object({ value: z.number().nullable(), currency: z.string() })
  .transform(({ value, currency }): Money => ({
    amount: toMinorUnits(value ?? 0, currency),
    currency,
  }));

/** A uid is the base64 of an id, or of a path that ends with one, such as `configurable/93/53`. */
export const idOf = (uid: string): string =>
  Buffer.from(uid, "base64").toString().split("/").at(-1) ?? "";

export const uidOf = (id: string): string => Buffer.from(id).toString("base64");
