import { UserError } from "devanture/core";
import { data } from "react-router";

export interface Problem {
  problem: string;
  isLoggedOut?: boolean;
}

export type Refusal = ReturnType<typeof data<Problem>>;

/** Empty for a field that is missing, or is a file. */
export function textOf(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === "string" ? value : "";
}

/** Turns a `UserError` into a 400 whose data is `{ problem }`, for the form to show. */
export async function orProblem<Result>(work: () => Promise<Result>): Promise<Result | Refusal> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UserError) return data({ problem: error.message }, 400);
    throw error;
  }
}

/** The `page` of a URL's query, from 1. */
export function pageOf(url: URL): number {
  const page = Number(url.searchParams.get("page"));
  return Number.isInteger(page) && page > 0 ? Math.min(page, 1_000_000) : 1;
}

/** The `status` of a URL's query, if it is one of those that have a label. */
export function statusOf<Status extends string>(
  url: URL,
  labels: Record<Status, string>,
): Status | undefined {
  const isKnown = (status: string): status is Status => Object.hasOwn(labels, status);
  const status = url.searchParams.get("status") ?? "";
  return isKnown(status) ? status : undefined;
}
