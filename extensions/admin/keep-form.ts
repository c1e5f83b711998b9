import { data, isRouteErrorResponse } from "react-router";
import type { ClientActionFunctionArgs, ShouldRevalidateFunction } from "react-router";
import type { Problem } from "./forms.server";
import { LOGIN_PATH } from "./paths";
import { failedWith, LOGGED_OUT, UNREACHABLE } from "./send";

const NOT_TAKEN = 503;

/** Undefined for what the router should follow or show: another redirect, a 403 or a 404. */
function problemBehind(error: unknown): Problem | undefined {
  if (error instanceof Response) {
    const isLoggedOut = error.headers.get("Location")?.startsWith(LOGIN_PATH);
    return isLoggedOut ? { problem: LOGGED_OUT, isLoggedOut } : undefined;
  }
  if (error instanceof TypeError) return { problem: `${UNREACHABLE} Try again in a moment.` };
  if (!isRouteErrorResponse(error)) return { problem: failedWith(500) };
  if (error.status === 429)
    return { problem: "Too many attempts. Wait a few minutes, then try again." };
  return error.status >= 500 ? { problem: failedWith(error.status) } : undefined;
}

/**
 * The `clientAction` of every route with a form. An outage or an ended login becomes the form's
 * problem, where the router would put an error page or the login in the place of what was typed.
 */
export async function keepForm({ serverAction }: ClientActionFunctionArgs): Promise<unknown> {
  try {
    return await serverAction();
  } catch (error) {
    const problem = problemBehind(error);
    if (!problem) throw error;
    return data(problem, NOT_TAKEN);
  }
}

/** A `shouldRevalidate` that always does, unless the shop has just failed to take a form. */
export const unlessFormWasKept: ShouldRevalidateFunction = ({ actionStatus }) =>
  actionStatus !== NOT_TAKEN;
