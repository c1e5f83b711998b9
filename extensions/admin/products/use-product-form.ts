import type { EditableProduct, ProductEdit, ProductField } from "devanture/local-store/back-office";
import { useState } from "react";
import { useRevalidator } from "react-router";
import { sendEdits, type SaveAnswer } from "./send-edits";

type Place = Pick<ProductEdit, "sku" | "field">;

export interface ProductForm extends SaveAnswer {
  state: "unchanged" | "changed" | "saving" | "saved";
  valueOf(product: EditableProduct, field: ProductField): string;
  errorOf(product: EditableProduct, field: ProductField): string | undefined;
  set(product: EditableProduct, field: ProductField, value: string): void;
  save(): Promise<void>;
}

const at =
  (place: Place) =>
  (other: Place): boolean =>
    place.sku === other.sku && place.field === other.field;

/** It holds only what the merchant changed, each with the value that it was changed from. */
export function useProductForm(shopId: string | undefined): ProductForm {
  const { revalidate } = useRevalidator();
  const [edits, setEdits] = useState<ProductEdit[]>([]);
  const [answer, setAnswer] = useState<SaveAnswer>();
  const [isSaving, setIsSaving] = useState(false);
  const { problems = [], failure, isLoggedOut } = answer ?? {};

  function set({ sku, fields }: EditableProduct, field: ProductField, to: string): void {
    const isHere = at({ sku, field });
    setEdits((all) => {
      const from = all.find(isHere)?.from ?? fields[field];
      const others = all.filter((edit) => !isHere(edit));
      return to === from && to === fields[field] ? others : [...others, { sku, field, from, to }];
    });
    setAnswer((last) => {
      const others = last?.problems.filter((problem) => !isHere(problem)) ?? [];
      return others.length > 0 ? { problems: others } : undefined;
    });
  }

  async function save(): Promise<void> {
    if (isSaving || edits.length === 0) return;
    setIsSaving(true);
    const answered = await sendEdits(edits, shopId);
    if (!answered.failure) await revalidate();
    const isSaved = !answered.failure && answered.problems.length === 0;
    // Once the merchant is told of a newer value, the next save starts from it.
    const rebased = (edit: ProductEdit): ProductEdit => {
      const from = isSaved ? edits.find(at(edit))?.to : answered.problems.find(at(edit))?.current;
      return { ...edit, from: from ?? edit.from };
    };
    setEdits((all) => all.filter((edit) => !(isSaved && edits.includes(edit))).map(rebased));
    setAnswer(answered);
    setIsSaving(false);
  }

  const idle = answer && !failure && problems.length === 0 ? "saved" : "unchanged";
  return {
    state: isSaving ? "saving" : edits.length > 0 ? "changed" : idle,
    problems,
    failure,
    isLoggedOut,
    valueOf: ({ sku, fields }, field) => edits.find(at({ sku, field }))?.to ?? fields[field],
    errorOf: ({ sku }, field) => problems.find(at({ sku, field }))?.message,
    set,
    save,
  };
}
