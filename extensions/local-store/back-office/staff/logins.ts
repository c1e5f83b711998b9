import { verifyPassword } from "devanture/session";
import type { Database } from "../../database/schema";
import { hashOf } from "../../sales/stamps";
import { foldEmail } from "./credentials";
import type { Login, Member } from "./members";

export { foldEmail };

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

/** For a link that must end when the member's logins do. It is safe to show, unlike their stamp. */
export async function accessStampOf(db: Database, id: string): Promise<string | undefined> {
  const row = await db
    .selectFrom("staff")
    .select("loginStamp")
    .where("id", "=", id)
    .executeTakeFirst();
  return row && hashOf(row.loginStamp);
}
