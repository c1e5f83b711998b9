import { setTimeout as sleep } from "node:timers/promises";
import type { FetchLike } from "@prismicio/client";
import { UnavailableError, messageOf } from "devanture/core";

export interface TransportOptions {
  accessToken: string;
  /** In milliseconds, for one call with all its attempts. */
  timeout?: number;
}

/** Prismic no longer serves the version of the content that was asked for. */
export class ExpiredRefError extends Error {}

/** Prismic knows of a field only once a document that has it is published. */
export class UnknownFieldError extends Error {}

interface Answer {
  status: number;
  text: string;
  /** In milliseconds. */
  retryAfter?: number;
}

const ATTEMPTS = 3;
const BACKOFF_MS = 200;

export const unavailable = (why: string): Error =>
  new UnavailableError("Prismic", { cause: new Error(why) });

async function attempt(url: string, signal: AbortSignal): Promise<Answer> {
  try {
    const response = await fetch(url, { signal });
    const retryAfter = Number(response.headers.get("retry-after")) * 1000;
    return { status: response.status, text: await response.text(), retryAfter };
  } catch (error) {
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    return { status: 0, text: signal.aborted ? "it is too slow" : messageOf(cause) };
  }
}

async function persist(url: string, timeout: number): Promise<Answer> {
  const signal = AbortSignal.timeout(timeout);
  const deadline = Date.now() + timeout;
  for (let count = 1; ; count++) {
    const answer = await attempt(url, signal);
    const mayPass = answer.status === 0 || answer.status === 429 || answer.status >= 500;
    const pause = answer.retryAfter || BACKOFF_MS * count;
    if (!mayPass || count === ATTEMPTS || Date.now() + pause >= deadline) return answer;
    await sleep(pause);
  }
}

function parse(text: string): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function errorFor({ status, text }: Answer): Error {
  const { type, message = "" } = parse(text) ?? {};
  if (status === 0) return unavailable(`Prismic cannot be reached: ${text}.`);
  if (status === 400) {
    const field = /^\[function \w+\(\.\.\)\] unexpected field '(.+?)'/.exec(String(message))?.[1];
    return field ? new UnknownFieldError(field) : new Error(`Prismic refused a query: ${message}`);
  }
  if (status === 410 || (status === 404 && type === "api_notfound_error")) {
    return new ExpiredRefError("The ref has expired.");
  }
  if (status === 401 || status === 403) {
    return unavailable("Prismic refused access. Check FRONT_COMMERCE_PRISMIC_ACCESS_TOKEN.");
  }
  if (status === 404) {
    return unavailable(
      "There is no such repository. Check FRONT_COMMERCE_PRISMIC_REPOSITORY_NAME.",
    );
  }
  return unavailable(`Prismic answered with ${status === 200 ? "no content" : status}.`);
}

/**
 * The client's `fetch`, which throws for all but a good answer. The client would retry a 429 for
 * ever, and its errors hold the URL, in which is the access token.
 */
export function createTransport({ accessToken, timeout = 5000 }: TransportOptions): FetchLike {
  const redact = (text: string): string =>
    accessToken ? text.replaceAll(accessToken, "[access token]") : text;

  return async (url) => {
    const { status, text } = await persist(url, timeout);
    const body = status === 200 ? parse(text) : undefined;
    if (Array.isArray(body?.results ?? body?.refs)) return new Response(text);
    throw errorFor({ status, text: redact(text) });
  };
}
