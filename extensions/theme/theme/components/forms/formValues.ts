/** A form's text, by the name of its field. */
export type FormValues = Record<string, string>;

export function formValues(form: FormData): FormValues {
  const texts = [...form].flatMap(([name, value]): [string, string][] =>
    typeof value === "string" ? [[name, value]] : [],
  );
  return Object.fromEntries(texts);
}

/** What may be written back into a page. */
export function withoutPasswords(values: FormValues): FormValues {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !/password/i.test(name)));
}
