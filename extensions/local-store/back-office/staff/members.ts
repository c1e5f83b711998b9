import { randomUUID } from "node:crypto";
import { UserError } from "devanture/core";
import type { Database } from "../../database/schema";
import type { Role, StaffRow } from "../tables";
import { checkEmail, credentialsFor, foldEmail } from "./credentials";

/** What a session keeps. It holds until the member is removed or gets a new password. */
export type Login = Pick<StaffRow, "id" | "loginStamp">;

export type Member = Pick<StaffRow, "id" | "email" | "role">;

export interface NewMember {
  email: string;
  password: string;
  role: Role;
}

export function listMembers(db: Database): Promise<Member[]> {
  return db.selectFrom("staff").select(["id", "email", "role"]).orderBy("email").execute();
}

export async function rowFor({ email, password, role }: NewMember): Promise<StaffRow> {
  const createdAt = new Date().toISOString();
  const named = { id: randomUUID(), email: checkEmail(email), role, createdAt };
  return { ...named, ...(await credentialsFor(password)) };
}

/** The first member also ends every set-up link. */
export async function addMember(db: Database, member: NewMember): Promise<void> {
  const row = await rowFor(member);
  await db.transaction().execute(async (trx) => {
    await trx.deleteFrom("setupTokens").execute();
    if (row.role !== "owner" && (await listMembers(trx)).length === 0) {
      throw new UserError("The first member of the team must be an owner.");
    }
    const added = await trx
      .insertInto("staff")
      .values(row)
      .onConflict((conflict) => conflict.column("email").doNothing())
      .returning("id")
      .executeTakeFirst();
    if (!added) throw new UserError(`${row.email} is already in the team.`);
  });
}

/** Ends all of the member's logins, and gives a new one. */
export async function setPassword(db: Database, email: string, password: string): Promise<Login> {
  const changed = await db
    .updateTable("staff")
    .set(await credentialsFor(password))
    .where("email", "=", foldEmail(email))
    .returning(["id", "loginStamp"])
    .executeTakeFirst();
  if (!changed) throw new UserError(`${email} is not in the team.`);
  return changed;
}

/** The owners' rows stay locked, so two owners who remove each other can't both succeed. */
async function keepAnOwnerBesides(trx: Database, id: string): Promise<void> {
  const owners = await trx
    .updateTable("staff")
    .set({ role: "owner" })
    .where("role", "=", "owner")
    .returning("id")
    .execute();
  if (owners.some((owner) => owner.id !== id)) return;
  throw new UserError("The shop needs an owner. Make someone else an owner first.");
}

/** Refuses a form that showed the member with another role than they now have. */
async function requireRole(trx: Database, id: string, seen: Role | undefined): Promise<void> {
  if (!seen) return;
  // Unlike a select, this holds the row until the transaction ends.
  const now = await trx
    .updateTable("staff")
    .set({ id })
    .where("id", "=", id)
    .returning(["email", "role"])
    .executeTakeFirst();
  if (!now) throw new UserError("This person is no longer in the team.");
  if (now.role === seen) return;
  throw new UserError(
    `Someone made ${now.email} an ${now.role} while you had this page open. Nothing was changed.`,
  );
}

export function setRole(db: Database, id: string, role: Role, seenRole?: Role): Promise<void> {
  return db.transaction().execute(async (trx) => {
    if (role !== "owner") await keepAnOwnerBesides(trx, id);
    await requireRole(trx, id, seenRole);
    await trx.updateTable("staff").set({ role }).where("id", "=", id).execute();
  });
}

export function removeMember(db: Database, id: string, seenRole?: Role): Promise<void> {
  return db.transaction().execute(async (trx) => {
    await keepAnOwnerBesides(trx, id);
    await requireRole(trx, id, seenRole);
    await trx.deleteFrom("staff").where("id", "=", id).execute();
  });
}
