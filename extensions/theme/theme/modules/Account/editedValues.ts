import type { FormValues } from "theme/components/forms/formValues";

/** What a form first showed, for its `ShownValues` field. */
export function encodeShown(values: FormValues): string {
  return String(new URLSearchParams(values));
}

/**
 * The `current` values, with the fields that the shopper changed in the form. A form left open
 * therefore undoes no newer edit. One that does not say what it showed has changed every field.
 */
export function withEdits(current: FormValues, sent: FormValues): FormValues {
  const shown = new URLSearchParams(sent.shown);
  return Object.fromEntries(
    Object.entries(current).map(([name, value]) => {
      const typed = sent[name] ?? "";
      return [name, typed === shown.get(name) ? value : typed];
    }),
  );
}
