import { FrontCommerceApp } from "devanture/core";
import { data, type ActionFunctionArgs } from "react-router";
import type { FormResult } from "theme/components/forms/formResult";
import { formValues, type FormValues } from "theme/components/forms/formValues";
import { refusal, type Problem } from "theme/components/forms/refusal";

export interface Submission {
  app: FrontCommerceApp;
  values: FormValues;
  /** The query of the address that the form was sent to. */
  search: URLSearchParams;
}

/** Answers with a redirect, with the problems that stopped it, or with a result of its own. */
export type FormHandler = (submission: Submission) => Promise<Response | Problem[] | FormResult>;

export type FormAnswer = Response | ReturnType<typeof data<FormResult>>;

export async function readSubmission(args: ActionFunctionArgs): Promise<Submission> {
  const form = await args.request.formData();
  const app = new FrontCommerceApp(args.context.frontCommerce);
  return { app, values: formValues(form), search: args.url.searchParams };
}

/** A limit or an outage, as a problem that the form can show. Any other response is thrown on. */
export function failureOf(app: FrontCommerceApp, thrown: unknown): Problem & { status: number } {
  const status = thrown instanceof Response ? thrown.status : 500;
  if (status < 429) throw thrown;
  if (!(thrown instanceof Response)) app.services.logger.error({ err: thrown }, "A form failed.");
  const id = status === 429 ? "error.rateLimited.text" : "form.failed";
  return { status, message: app.intl.formatMessage({ id }) };
}

function statusOfRefusal({ services, responseHeaders }: FrontCommerceApp): number {
  const wait = services.RateLimiter.retryAfter;
  if (wait === null) return 422;
  responseHeaders.set("Retry-After", String(wait));
  return 429;
}

/** Runs the handler of the form's intent. Whatever stops it, the form keeps what was typed. */
export default async function formAction(
  args: ActionFunctionArgs,
  handlers: Record<string, FormHandler>,
): Promise<FormAnswer> {
  const submission = await readSubmission(args);
  const { app, values } = submission;
  const handler = new Map(Object.entries(handlers)).get(values.intent ?? "");
  if (!handler) throw new Response("This page has no form with that intent.", { status: 400 });
  try {
    const outcome = await handler(submission);
    if (outcome instanceof Response) return outcome;
    const result = Array.isArray(outcome) ? refusal(values, outcome) : outcome;
    const isRefused = !!result.message || Object.keys(result.errors).length > 0;
    return data(result, isRefused ? statusOfRefusal(app) : 200);
  } catch (thrown) {
    const failure = failureOf(app, thrown);
    return data(refusal(values, [failure]), failure.status);
  }
}
