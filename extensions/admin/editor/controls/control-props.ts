import { useState } from "react";
import type { Field } from "../types/definition";

export interface ControlProps {
  /** For the element that the label names. */
  id: string;
  field: Pick<Field, "label" | "options" | "min" | "max">;
  value: string;
  /** Gives the value that the field then has, which may have been tidied or refused. */
  commit(value: string): string;
}

type Keep = (text: string | undefined, value: string) => void;

/** What is being typed. It shows until the value changes for another reason, such as an undo. */
export function useDraft(value: string, atRest = value): [shown: string, keep: Keep] {
  const [draft, setDraft] = useState<{ text: string | undefined; value: string }>();
  const [seen, setSeen] = useState(value);
  if (value !== seen) {
    setSeen(value);
    if (draft?.value !== value) setDraft(undefined);
  }
  return [draft?.text ?? atRest, (text, result) => setDraft({ text, value: result })];
}
