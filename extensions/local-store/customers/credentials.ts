import { Refusal, type Customer } from "devanture/commerce";
import { hashPassword, verifyPassword } from "devanture/session";
import type { Database } from "../database/schema";
import { queueMail } from "../mail/queue";
import type { SalesScope } from "../sales/scope";
import { newId, timeIn } from "../sales/stamps";
import { write } from "../sales/write";
import { changeAccount, customerOf, findCustomer, lockCustomer } from "./rows";
import { holderOf, issueToken } from "./tokens";

// A hash takes a while, so each is made or checked before its transaction starts.

export async function register(
  db: Database,
  customer: Customer,
  password: string,
): Promise<string> {
  const passwordHash = await hashPassword(password);
  return write(db, async (trx) => {
    const created = await trx
      .insertInto("customers")
      .values({ ...customer, id: newId(), passwordHash, createdAt: timeIn() })
      .onConflict((conflict) => conflict.column("email").doNothing())
      .returning("id")
      .executeTakeFirst();
    if (!created) throw new Refusal({ code: "EMAIL_UNAVAILABLE" });
    return issueToken(trx, "login", created.id);
  });
}

export async function logIn(db: Database, email: string, password: string): Promise<string> {
  const customer = await findCustomer(db, "email", email);
  const isRight = await verifyPassword(password, customer?.passwordHash ?? null);
  if (!customer || !isRight) throw new Refusal({ code: "LOGIN_FAILED" });
  return write(db, async (trx) => {
    // A login that was under way while the password changed must not outlive the change.
    const { passwordHash } = (await lockCustomer(trx, customer.id)) ?? {};
    if (passwordHash !== customer.passwordHash) throw new Refusal({ code: "LOGIN_FAILED" });
    return issueToken(trx, "login", customer.id);
  });
}

export async function requirePassword(
  db: Database,
  token: string,
  password: string,
): Promise<void> {
  const { passwordHash } = await customerOf(db, token);
  if (!(await verifyPassword(password, passwordHash)))
    throw new Refusal({ code: "WRONG_PASSWORD" });
}

/** Ends every login and every reset link, and gives the one new login. */
async function setPassword(
  { db: trx, shop }: SalesScope,
  id: string,
  passwordHash: string,
): Promise<string> {
  const { email: recipient } = await trx
    .updateTable("customers")
    .set({ passwordHash })
    .where("id", "=", id)
    .returning("email")
    .executeTakeFirstOrThrow();
  await trx.deleteFrom("customerTokens").where("customerId", "=", id).execute();
  await queueMail(trx, { kind: "passwordChanged", shopId: shop.id, recipient, orderId: null });
  return issueToken(trx, "login", id);
}

export async function changePassword(
  scope: SalesScope,
  token: string,
  current: string,
  next: string,
): Promise<string> {
  await requirePassword(scope.db, token, current);
  const hash = await hashPassword(next);
  return changeAccount(scope.db, token, (db, id) => setPassword({ ...scope, db }, id, hash));
}

/** Does the same work for any address. Only the outbox, later, looks for an account. */
export function requestPasswordReset({ db, shop }: SalesScope, recipient: string): Promise<void> {
  return write(db, (trx) =>
    queueMail(trx, { kind: "passwordReset", shopId: shop.id, recipient, orderId: null }),
  );
}

export async function resetPassword(
  scope: SalesScope,
  token: string,
  password: string,
): Promise<string> {
  const id = await holderOf(scope.db, "reset", token);
  if (!id) throw new Refusal({ code: "RESET_LINK_INVALID" });
  const hash = await hashPassword(password);
  return write(scope.db, async (db) => {
    await lockCustomer(db, id);
    if (!(await holderOf(db, "reset", token))) throw new Refusal({ code: "RESET_LINK_INVALID" });
    return setPassword({ ...scope, db }, id, hash);
  });
}
