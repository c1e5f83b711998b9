import type { ContentFields } from "devanture/local-store/back-office";
import type { SendError } from "../../send";
import type { Backup } from "./backups";
import type { DocumentStatus } from "./protocol";

export interface DraftState {
  /** What is on the screen. */
  fields: ContentFields;
  status: DocumentStatus;
  isUnsaved: boolean;
  /** Whether what is unsaved would outlast the tab. */
  isBackedUp: boolean;
  failure: SendError | null;
  /** Someone else's version, which came first. Nothing is saved until the merchant chooses. */
  conflict: { fields: ContentFields; status: DocumentStatus } | null;
  /** The conflict is between recovered changes and what was saved after them. */
  isRecovering: boolean;
  wasRecreated: boolean;
  /** What other tabs, or this one before a reload, left unsaved. */
  backups: Backup[];
  /** Grows when the content is replaced from outside the editor. */
  generation: number;
}

export function firstState(fields: ContentFields, status: DocumentStatus): DraftState {
  const calm = {
    isUnsaved: false,
    isBackedUp: true,
    failure: null,
    conflict: null,
    isRecovering: false,
  };
  return { fields, status, ...calm, wasRecreated: false, backups: [], generation: 0 };
}

export function areSame(a: ContentFields, b: ContentFields): boolean {
  const others = new Map(Object.entries(b));
  return Object.entries(a).every(([name, value]) => others.get(name) === value);
}
