import { Refusal, type Problem } from "../refusals/refusal";

export type Typed = string | null | undefined;

const MAX_TEXT = 100;
const MAX_EMAIL = 254;
const MIN_PASSWORD = 8;
const MAX_PASSWORD = 200;

/** No quoted or bracketed forms, which mail software could read as several addresses. */
const EMAIL =
  /^[\p{L}\p{N}!#$%&'*+/=?^_`{|}~-]+(\.[\p{L}\p{N}!#$%&'*+/=?^_`{|}~-]+)*@([\p{L}\p{N}-]+\.)+[\p{L}\p{N}-]{2,}$/u;

/** One line, without the control and direction marks that pasted text brings along. */
export function tidy(typed: Typed): string {
  return (typed ?? "")
    .normalize("NFC")
    .replace(/[\p{Cs}\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** Reads what a shopper typed, and gathers every problem so that they are all shown at once. */
export class Form {
  readonly #problems: Problem[] = [];

  /** A field keeps its first problem. */
  report(problem: Problem): void {
    const isKnown = problem.field && this.#problems.some(({ field }) => field === problem.field);
    if (!isKnown) this.#problems.push(problem);
  }

  optional(field: string, typed: Typed, max: number = MAX_TEXT): string | null {
    const text = tidy(typed);
    if (text.length > max) this.report({ code: "TOO_LONG", field, max });
    return text.slice(0, max) || null;
  }

  required(field: string, typed: Typed, max: number = MAX_TEXT): string {
    const text = this.optional(field, typed, max);
    if (text === null) this.report({ code: "REQUIRED", field });
    return text ?? "";
  }

  email(field: string, typed: Typed): string {
    const email = this.required(field, typed, MAX_EMAIL).toLowerCase();
    if (!EMAIL.test(email)) this.report({ code: "INVALID_EMAIL", field });
    return email;
  }

  password(field: string, typed: string): string {
    if (typed === "") this.report({ code: "REQUIRED", field });
    if (typed.length > MAX_PASSWORD) this.report({ code: "TOO_LONG", field, max: MAX_PASSWORD });
    return typed;
  }

  newPassword(field: string, typed: string): string {
    const length = Array.from(this.password(field, typed).slice(0, MAX_PASSWORD)).length;
    if (length < MIN_PASSWORD) this.report({ code: "WEAK_PASSWORD", field, min: MIN_PASSWORD });
    return typed;
  }

  /** Throws unless all that was read is fit for use. */
  check(): void {
    if (this.#problems.length > 0) throw new Refusal(...this.#problems);
  }
}
