import type { Json } from "../database/json";

export type Role = "owner" | "editor";

export interface StaffRow {
  id: string;
  /** In lower case. */
  email: string;
  role: Role;
  passwordHash: string;
  /** Each login holds a copy, so a new one ends them all. */
  loginStamp: string;
  createdAt: string;
}

export interface SetupTokenRow {
  hash: string;
  expiresAt: string;
}

/** What a merchant edits of a page or a block. */
export interface ContentFields {
  identifier: string;
  enabled: boolean;
  title: string;
  heading: string | null;
  metaTitle: string | null;
  metaDescription: string | null;
  content: string;
}

/** Work that shoppers don't see yet. Its id is that of the published row, if there is one. */
export interface DraftRow extends Omit<ContentFields, "enabled"> {
  id: string;
  kind: "page" | "block";
  storeView: string;
  enabled: 0 | 1;
  /** A digest of the fields. */
  version: string;
  /** The published version that the draft started from. */
  baseVersion: string | null;
  /** The identifier of the page or block for all shops, whose place this is to take in one. */
  translates: string | null;
  /** The browser tab that saved it. */
  writer: string;
  savedBy: string;
  savedAt: string;
}

export interface RevisionRow {
  contentId: string;
  number: number;
  /** A draft becomes a revision when other work takes its place. */
  origin: "imported" | "published" | "draft";
  author: string | null;
  savedAt: string;
  version: string;
  title: string;
  fields: Json<ContentFields>;
}

/** A name that a media file was uploaded under. Its path keeps only plain words of it. */
export interface UploadNameRow {
  path: string;
  name: string;
}

export interface BackOfficeTables {
  staff: StaffRow;
  setupTokens: SetupTokenRow;
  contentDrafts: DraftRow;
  contentRevisions: RevisionRow;
  uploadNames: UploadNameRow;
}
