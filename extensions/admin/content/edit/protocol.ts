// What the edit screen and /admin/content/:id say to each other.

import type {
  ContentFields,
  ContentPlace,
  EditOutcome,
  KeyChange,
  ListedContent,
} from "devanture/local-store/back-office";

export interface DocumentStatus {
  version: string;
  state: ListedContent["state"];
  draft: { savedBy: string; savedAt: string } | null;
  /** The published version, if an import brought it after the draft was begun. */
  importedVersion: string | null;
  identifierProblem: string | null;
  /** Former keys that still lead to it, and that it may give up. */
  formerIdentifiers: string[];
  /** Where shoppers see it. */
  url: string | null;
}

export type EditRequest =
  | ({ intent: "save"; fields: ContentFields } & Omit<ContentPlace, "id">)
  | { intent: "publish"; replaces?: string }
  | { intent: "restore"; number: number }
  | { intent: "discard" }
  | { intent: "release"; identifier: string };

/** It changes nothing, and is answered with what the change would break. */
export interface UsesRequest {
  intent: "uses";
  change: KeyChange;
}

/** These lead away from the screen, and are answered with where to. */
export type LeavingRequest =
  | { intent: "delete" }
  | { intent: "preview"; shopId: string; revision?: number }
  | { intent: "translate"; shopId: string };

export type AnyRequest = EditRequest | LeavingRequest | UsesRequest;

export type Sent<Request> = Request & { expected: string; writer: string };

export interface EditReply {
  outcome: EditOutcome | "outdated";
  status: DocumentStatus;
  /** The stored fields, where they may differ from the screen's. */
  fields?: ContentFields;
}

export const endpointOf = (id: string): string => `/admin/content/${id}`;
