import { randomBytes } from "node:crypto";
import { UserError } from "devanture/core";
import type { Database } from "../../database/schema";
import { DAY_MS, hashOf, timeIn } from "../../sales/stamps";
import { rowFor, type Login, type NewMember } from "./members";

export async function hasStaff(db: Database): Promise<boolean> {
  return !!(await db.selectFrom("staff").select("id").limit(1).executeTakeFirst());
}

/** Null once there is a member. Each instance makes its own, and using one ends them all. */
export async function issueSetupToken(db: Database): Promise<string | null> {
  if (await hasStaff(db)) return null;
  const token = randomBytes(24).toString("base64url");
  const expiresAt = timeIn(DAY_MS);
  await db
    .insertInto("setupTokens")
    .values({ hash: hashOf(token), expiresAt })
    .execute();
  return token;
}

export async function isSetupToken(db: Database, token: string): Promise<boolean> {
  const row = await db
    .selectFrom("setupTokens")
    .select("hash")
    .where("hash", "=", hashOf(token))
    .where("expiresAt", ">", timeIn())
    .executeTakeFirst();
  return !!row && !(await hasStaff(db));
}

/** Makes the first owner. Of two who try at once, the second finds no token left to delete. */
export async function completeSetup(
  db: Database,
  token: string,
  owner: Omit<NewMember, "role">,
): Promise<Login> {
  const row = await rowFor({ ...owner, role: "owner" });
  await db.transaction().execute(async (trx) => {
    const tokens = await trx.deleteFrom("setupTokens").returningAll().execute();
    const used = tokens.find(({ hash }) => hash === hashOf(token));
    if (!used || used.expiresAt <= row.createdAt || (await hasStaff(trx))) {
      throw new UserError("This set-up link has been used, or has expired.");
    }
    await trx.insertInto("staff").values(row).execute();
  });
  return { id: row.id, loginStamp: row.loginStamp };
}
