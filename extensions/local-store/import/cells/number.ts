import { CellError, quoted } from "./cell-error";

export type DecimalMark = "point" | "comma";

/** A number's digits, kept as text so that no binary fraction comes between them and a price. */
export interface Decimal {
  negative: boolean;
  whole: string;
  fraction: string;
}

/** Thousands go by three, or by two above the first three as in India. */
const FORMS: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}(?:(?:[, '’]\d{3})+|(?:,\d\d)+,\d{3}))(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d*))?$/,
};

function readAs(text: string, mark: DecimalMark): Decimal | undefined {
  const [, sign, digits = "", exponent] =
    /^([-+−])?(.*?)(?:e([-+]?\d{1,2}))?$/i.exec(text.normalize("NFKC")) ?? [];
  const match = /\d/.test(digits) && FORMS[mark].exec(digits);
  if (!match) return undefined;

  const whole = (match[1] ?? "").replace(/\D/g, "");
  const point = whole.length + Number(exponent ?? 0);
  const all = "0".repeat(Math.max(0, -point)) + (whole + (match[2] ?? "")).padEnd(point, "0");
  return {
    negative: sign !== undefined && sign !== "+" && /[1-9]/.test(all),
    whole: all.slice(0, Math.max(0, point)) || "0",
    fraction: all.slice(Math.max(0, point)).replace(/0+$/, ""),
  };
}

/** True for 1.234 and 1,234, whose mark may set off either thousands or decimals. */
export function readsBothWays(text: string): boolean {
  return /[.,]/.test(text.normalize("NFKC")) && !!readAs(text, "point") && !!readAs(text, "comma");
}

/** The decimal mark that a number proves its file to use, if it does. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const [point, comma] = [readAs(text, "point"), readAs(text, "comma")];
  if (point && !comma) return "point";
  return comma && !point ? "comma" : undefined;
}

/** `mark` settles the numbers that read both ways. The others are read the one way they can be. */
export function parseDecimal(text: string, mark: DecimalMark | undefined): Decimal {
  if (!mark && readsBothWays(text)) {
    throw new CellError(
      `${quoted(text)} is ambiguous: its separator may mark thousands or decimals. Say which decimal mark the file uses, with --decimal point or --decimal comma.`,
    );
  }
  const [likely, other] =
    mark === "comma" ? (["comma", "point"] as const) : (["point", "comma"] as const);
  const decimal = readAs(text, likely) ?? readAs(text, other);
  if (!decimal)
    throw new CellError(`${quoted(text)} is not a number. Write digits only, with no unit.`);
  if (decimal.whole.replace(/^0+/, "").length > 11) {
    throw new CellError(`${quoted(text)} is too large. Check that it is in the right column.`);
  }
  return decimal;
}

export function parseNumber(text: string, mark: DecimalMark | undefined): number {
  const { negative, whole, fraction } = parseDecimal(text, mark);
  return Number(`${negative ? "-" : ""}${whole}.${fraction}`);
}
