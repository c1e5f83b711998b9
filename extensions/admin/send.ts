import { LOGIN_PATH } from "./paths";

/** A request that came to nothing. Its message is for the merchant. */
export class SendError extends Error {
  /** `refused` is final. After the others, the same request may yet succeed. */
  readonly reason: "unreachable" | "loggedOut" | "failed" | "refused";

  constructor(reason: SendError["reason"], message: string) {
    super(message);
    this.reason = reason;
  }
}

const REFUSALS: Record<number, string> = {
  403: "You are not allowed to do this.",
  404: "This no longer exists.",
  413: "This is larger than the shop accepts.",
};

const PATIENCE_MS = 120_000;

export const UNREACHABLE = "The shop can’t be reached.";
export const LOGGED_OUT = "You are logged out.";
export const failedWith = (status: number): string =>
  `The shop answered with an error (${status}).`;

const unreachable = (): never => {
  throw new SendError("unreachable", UNREACHABLE);
};

/** Calls one of the admin's routes that answer in JSON. It throws nothing but a `SendError`. */
export async function send<Reply>(path: string, init?: RequestInit): Promise<Reply> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const response = await fetch(path, { ...init, signal }).catch(unreachable);
  if (response.redirected && new URL(response.url).pathname.startsWith(LOGIN_PATH)) {
    throw new SendError("loggedOut", LOGGED_OUT);
  }
  if (response.ok) return response.json().catch(unreachable);

  const body: { problem?: string } | null = await response.json().catch(() => null);
  const refusal = body?.problem ?? REFUSALS[response.status];
  if (response.status < 500 && refusal) throw new SendError("refused", refusal);
  throw new SendError("failed", body?.problem ?? failedWith(response.status));
}

export const problemOf = (error: unknown): string =>
  error instanceof SendError ? error.message : "Something went wrong.";
