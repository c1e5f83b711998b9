import { createContext } from "react";

/** What an action answers when it does not redirect. */
export interface FormResult {
  /** Which of the page's forms was sent. */
  intent: string;
  /** What was typed, passwords aside, by the name of its field. */
  values: Record<string, string>;
  /** What is wrong, by the name of its field. */
  errors: Record<string, string>;
  /** What is wrong with the form as a whole. */
  message?: string;
  /** No answer came from the shop. */
  unsent?: boolean;
}

/** The answer to the form that a field is in. */
export const FormResultContext = createContext<FormResult | undefined>(undefined);

export function isFormResult(data: unknown): data is FormResult {
  return data instanceof Object && "intent" in data && "values" in data && "errors" in data;
}
