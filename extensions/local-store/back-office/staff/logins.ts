import { verifyPassword } from "devanture/session";
import type { Database } from "../../database/schema";
import type { StaffRow } from "../tables";
import { foldEmail } from "./credentials";
import type { Member } from "./members";

export { foldEmail };

/** What a session keeps. It holds until the member is removed or gets a new password. */
export type Login = Pick<StaffRow, "id" | "loginStamp">;

/** An unknown address takes as long as a wrong password. */
export async function verifyLogin(
  db: Database,
  email: string,
  password: string,
): Promise<Login | null> {
  const row = await db
    .selectFrom("staff")
    .select(["id", "loginStamp", "passwordHash"])
    .where("email", "=", foldEmail(email))
    .executeTakeFirst();
  const matches = await verifyPassword(password, row?.passwordHash ?? null);
  return row && matches ? { id: row.id, loginStamp: row.loginStamp } : null;
}

export function memberOf(db: Database, { id, loginStamp }: Login): Promise<Member | undefined> {
  return db
    .selectFrom("staff")
    .select(["id", "email", "role"])
    .where((eb) => eb.and({ id, loginStamp }))
    .executeTakeFirst();
}
