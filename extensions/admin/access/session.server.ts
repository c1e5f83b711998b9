import type { User } from "devanture/core";
import {
  memberOf,
  type Database,
  type Login,
  type Member,
} from "devanture/local-store/back-office";

const IDLE_MS = 4 * 3600 * 1000;
/** So that not every request is a write. */
const PRECISION_MS = 60_000;

declare module "devanture/types" {
  interface SessionData {
    adminLogin: Login & { seenAt: number };
    adminNotice: string;
  }
}

export async function startLogin({ session }: User, login: Login): Promise<void> {
  await session.renew();
  await session.set("adminLogin", { ...login, seenAt: Date.now() });
}

/** The rest of the session, such as a cart, stays. */
export async function endLogin({ session }: User): Promise<void> {
  await session.set("adminLogin", undefined);
  await session.renew();
}

export async function loggedInMember({ session }: User, db: Database): Promise<Member | undefined> {
  const login = await session.get("adminLogin");
  if (!login) return undefined;
  const idleMs = Date.now() - login.seenAt;
  if (idleMs > IDLE_MS) return undefined;
  const member = await memberOf(db, login);
  if (member && idleMs > PRECISION_MS) {
    await session.update("adminLogin", (held) => held && { ...held, seenAt: Date.now() });
  }
  return member;
}
