import { createHash } from "node:crypto";
import { foldEmail, verifyLogin, type Login } from "devanture/local-store/back-office";
import type { AdminVisit } from "./guard.server";

const FROM_ONE_CLIENT = { max: 30, duration: "5m" };
const FOR_ONE_ACCOUNT_FROM_ONE_CLIENT = { max: 10, duration: "5m" };
/** High enough that one client, which the limit above stops first, can't lock a member out. */
const FOR_ONE_ACCOUNT = { max: 50, duration: "5m" };

/** Counts the attempt. Nothing in the answer, or in the limits, tells whether an address exists. */
export async function attemptLogin(
  { app, db }: AdminVisit,
  email: string,
  password: string,
): Promise<Login | null> {
  const { RateLimiter: limiter } = app.services;
  const { clientIp } = app.user;
  const account = createHash("sha256").update(foldEmail(email)).digest("base64url");
  await limiter.limitHTTPResource("admin-login", clientIp, FROM_ONE_CLIENT);
  await limiter.limitHTTPResource(
    `admin-login:${account}`,
    clientIp,
    FOR_ONE_ACCOUNT_FROM_ONE_CLIENT,
  );
  await limiter.limitHTTPResource("admin-account", account, FOR_ONE_ACCOUNT);

  return verifyLogin(db, email, password);
}
