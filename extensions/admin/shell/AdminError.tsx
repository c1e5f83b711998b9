import type { ReactNode } from "react";
import { isRouteErrorResponse, useLocation, useRouteError } from "react-router";
import { HOME_PATH } from "../paths";
import PageHeader from "../ui/PageHeader";

const EXPLANATIONS: Record<number, [title: string, advice: string]> = {
  403: ["Not allowed", "Only an owner can do this."],
  404: ["Not found", "There is nothing at this address. It may have been deleted."],
  413: ["Too large", "What you sent is larger than the shop accepts."],
  429: ["Too many attempts", "Wait a few minutes, then try again."],
  503: [
    "The shop is unavailable",
    "It is busy or closed for maintenance, or its database or its disk has a fault. Try again in " +
      "a moment. If this lasts, tell whoever runs the shop's server.",
  ],
};

const UNEXPECTED = ["Something went wrong", "Check your connection, then try again."] as const;

export default function AdminError(): ReactNode {
  const error = useRouteError();
  const { pathname, search } = useLocation();
  const status = isRouteErrorResponse(error) ? error.status : 500;
  const [title, advice] = EXPLANATIONS[status] ?? UNEXPECTED;
  const mayPass = status !== 403 && status !== 404;
  return (
    <>
      <PageHeader title={title} />
      <p>{advice}</p>
      <div className="admin-actions">
        <a className="admin-button" href={mayPass ? pathname + search : HOME_PATH}>
          {mayPass ? "Try again" : "Back to the admin"}
        </a>
      </div>
    </>
  );
}
