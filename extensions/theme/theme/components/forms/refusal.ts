import type { FormResult } from "theme/components/forms/formResult";
import { withoutPasswords, type FormValues } from "theme/components/forms/formValues";

/** A `ShopperError`, or a failure of the theme's own. */
export interface Problem {
  field?: string | null;
  message: string;
}

/** Fields that are sent, but have no place on the page for an error. */
const HIDDEN = new Set(["id", "sku", "token", "expectedTotal", "idempotencyKey"]);

/** Puts each problem beside its field, or above the form when it has none that shows. */
export function refusal(values: FormValues, problems: Problem[]): FormResult {
  const errors: Record<string, string> = {};
  const general = new Set<string>();
  for (const { field, message } of problems) {
    if (field && Object.hasOwn(values, field) && !HIDDEN.has(field)) errors[field] ??= message;
    else general.add(message);
  }
  return {
    intent: values.intent ?? "",
    values: withoutPasswords(values),
    errors,
    message: [...general].join(" ") || undefined,
  };
}
