import type { ReactNode } from "react";
import { useActionData } from "react-router";
import LogInLink from "../access/LogInLink";
import type { Problem } from "../forms.server";
import Notice from "./Notice";

/** Why a form was not taken: the route's own, or else the fetcher's whose `answer` is given. */
export default function FormProblem({ answer }: { answer?: Problem | null }): ReactNode {
  const own = useActionData<Partial<Problem> | null>();
  const { problem, isLoggedOut } = answer ?? own ?? {};
  if (!problem) return null;
  return (
    <Notice tone="error">
      {problem} {isLoggedOut && <LogInLink />}
    </Notice>
  );
}
