export interface StoredEntry {
  key: string;
  value: string;
  /** In milliseconds since 1970, or null to keep it for good. */
  expiresAt: number | null;
}

/** Small texts that outlive the process, and that every instance of a shop shares. */
export interface Storage {
  get(key: string): Promise<string | null>;
  /** Writes only if the key still holds `expected`, where null means nothing. Says whether it did. */
  swap(entry: StoredEntry, expected: string | null): Promise<boolean>;
  delete(key: string): Promise<void>;
  /** All that has not expired, for a backup. */
  entries(): AsyncIterable<StoredEntry>;
  close(): Promise<void>;
}
