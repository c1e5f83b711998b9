import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, UnavailableError } from "devanture/core";
import { z } from "zod";
import { located, reportedError } from "./errors";

const RETRY_DELAYS_MS = [100, 400];
const PASSING_STATUSES = new Set([429, 502, 503, 504]);

const envelope = z
  .object({ data: z.unknown().optional(), errors: z.array(reportedError).default([]) })
  .refine(({ data, errors }) => data != null || errors.length > 0)
  .transform(({ data, errors }) => ({ data, errors: errors.map((each) => located(each, data)) }));

export type Envelope = z.output<typeof envelope>;

export interface Call {
  url: string;
  headers: Record<string, string>;
  /** Without one, it is a GET. */
  body?: string;
  /** In milliseconds, for all attempts together. */
  timeout: number;
  mayRetry: boolean;
}

type Outcome = { answer: Envelope } | { failure: string; mayPass: boolean };

export const unavailable = (why: string): UnavailableError =>
  new UnavailableError("Magento", { cause: new Error(why) });

function readEnvelope(text: string): Envelope | undefined {
  try {
    return envelope.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

async function attempt(
  { url, headers, body, timeout }: Call,
  signal: AbortSignal,
): Promise<Outcome> {
  try {
    const method = body === undefined ? "GET" : "POST";
    // A redirect would turn a POST into a GET, or take a token to another host.
    const response = await fetch(url, { method, headers, body, signal, redirect: "manual" });
    const text = await response.text();
    const mayPass = PASSING_STATUSES.has(response.status);
    // Magento's errors come with a 200, a 4xx or a 500, depending on its version.
    const answer = mayPass ? undefined : readEnvelope(text);
    if (answer) return { answer };

    const location = response.headers.get("location")?.split("?")[0];
    const type = response.headers.get("content-type") ?? "no content type";
    const what = location ? `a redirect to ${location}` : type;
    return { failure: `It answered ${response.status} with ${what}, not GraphQL.`, mayPass };
  } catch (error) {
    if (signal.aborted) return { failure: `It gave no answer in ${timeout} ms.`, mayPass: false };
    // Node's own error may quote a header, so only its code is kept.
    const code = codeOf(Object(error).cause) ?? "no code";
    return { failure: `It could not be reached (${code}).`, mayPass: true };
  }
}

/** Gives Magento's GraphQL response, or throws an `UnavailableError`. */
export async function send(call: Call): Promise<Envelope> {
  const signal = AbortSignal.timeout(call.timeout);
  const delays = call.mayRetry ? [...RETRY_DELAYS_MS] : [];
  for (;;) {
    const outcome = await attempt(call, signal);
    if ("answer" in outcome) return outcome.answer;
    const delay = delays.shift();
    if (!outcome.mayPass || delay === undefined) throw unavailable(outcome.failure);
    await sleep(delay * (0.5 + Math.random()));
  }
}
