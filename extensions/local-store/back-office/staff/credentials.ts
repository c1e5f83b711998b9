import { randomUUID } from "node:crypto";
import { UserError } from "devanture/core";
import { hashPassword } from "devanture/session";
import { z } from "zod";
import type { StaffRow } from "../tables";

const SHORTEST_PASSWORD = 12;
const LONGEST_PASSWORD = 256;

export const foldEmail = (email: string): string => email.trim().toLowerCase();

export function checkEmail(given: string): string {
  const email = foldEmail(given);
  if (z.email({ pattern: z.regexes.html5Email }).max(254).safeParse(email).success) return email;
  throw new UserError(`"${given.slice(0, 80)}" is not an e-mail address.`);
}

/** The columns that a new password changes. Writing them ends the member's logins. */
export async function credentialsFor(
  password: string,
): Promise<Pick<StaffRow, "passwordHash" | "loginStamp">> {
  if (password.length < SHORTEST_PASSWORD || password.length > LONGEST_PASSWORD) {
    throw new UserError(
      `A password must have from ${SHORTEST_PASSWORD} to ${LONGEST_PASSWORD} characters.`,
    );
  }
  return { passwordHash: await hashPassword(password), loginStamp: randomUUID() };
}
