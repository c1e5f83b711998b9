import { verifyPassword } from "devanture/session";
import type { Database } from "../../database/schema";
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
