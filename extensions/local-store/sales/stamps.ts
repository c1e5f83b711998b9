import { createHash, randomBytes } from "node:crypto";

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** Nobody can guess one. */
export const newId = (): string => randomBytes(16).toString("hex");

/** The time as the tables hold it: now, or this long from now. */
export const timeIn = (ms: number = 0): string => new Date(Date.now() + ms).toISOString();

/** What is stored in place of a token, so that a copy of the database opens nothing. */
export const hashOf = (token: string): string =>
  createHash("sha256").update(token).digest("base64url");
