import type { ContentFields } from "devanture/local-store/back-office";

/** Changes that the shop has not yet confirmed, kept in the browser. Each tab has its own. */
export interface Backup {
  writer: string;
  /** The version that they were made to. */
  expected: string;
  fields: ContentFields;
  at: string;
}

const prefixOf = (id: string): string => `devanture.draft.${id}.`;

/** False if the browser has no room for it, or allows no storage. */
export function keepBackup(id: string, backup: Backup): boolean {
  try {
    localStorage.setItem(prefixOf(id) + backup.writer, JSON.stringify(backup));
    return true;
  } catch {
    return false;
  }
}

export function dropBackup(id: string, writer: string): void {
  try {
    localStorage.removeItem(prefixOf(id) + writer);
  } catch {
    // Then none was kept.
  }
}

/** The newest first. */
export function backupsOf(id: string): Backup[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(prefixOf(id)))
      .map((key): Backup => JSON.parse(localStorage.getItem(key) ?? ""))
      .sort((a, b) => b.at.localeCompare(a.at));
  } catch {
    return [];
  }
}
