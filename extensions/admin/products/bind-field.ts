import type { EditableProduct, ProductField } from "devanture/local-store/back-office";
import type { ChangeEvent } from "react";
import type { ProductForm } from "./use-product-form";

export interface SectionProps {
  form: ProductForm;
  product: EditableProduct;
}

interface BoundField {
  value: string;
  placeholder: string | undefined;
  hint: string | undefined;
  error: string | undefined;
  onChange(event: ChangeEvent<{ value: string }>): void;
}

const PLACEHOLDER_LENGTH = 300;

function overrideNote({ overriddenIn }: EditableProduct, field: ProductField): string | undefined {
  const shops = new Map(Object.entries(overriddenIn)).get(field) ?? [];
  if (shops.length === 0) return undefined;
  return shops.length === 1
    ? `The ${shops[0]} shop has its own.`
    : `The ${shops.join(", ")} shops have their own.`;
}

/** The props of the control that edits one field. */
export function bindField(
  { form, product }: SectionProps,
  field: ProductField,
  hint?: string,
): BoundField {
  const notes = [product.notes[field] ?? hint, overrideNote(product, field)];
  return {
    value: form.valueOf(product, field),
    placeholder: product.defaults?.[field].slice(0, PLACEHOLDER_LENGTH),
    hint: notes.filter(Boolean).join(" ") || undefined,
    error: form.errorOf(product, field),
    onChange: (event) => form.set(product, field, event.target.value),
  };
}
