import type { Problem } from "devanture/commerce";
import { UnavailableError } from "devanture/core";
import { z } from "zod";

export const NO_SUCH_ENTITY = "graphql-no-such-entity";
export const BAD_INPUT = "graphql-input";
export const ALREADY_EXISTS = "graphql-already-exists";
export const NOT_AUTHENTICATED = "graphql-authentication";
export const NOT_AUTHORISED = "graphql-authorization";

/** Messages are in the store view's language, so only the category says what kind of error it is. */
export const reportedError = z
  .object({
    message: z.string(),
    path: z.array(z.union([z.string(), z.number()])).nullish(),
    extensions: z.object({ category: z.string().nullish() }).nullish(),
  })
  .transform(({ message, path, extensions }) => ({
    message,
    /** Empty when Magento refused the request before it ran any of it. */
    path: path ?? [],
    category: extensions?.category ?? null,
  }));

export type ReportedError = z.output<typeof reportedError>;

/** A resolver that has several complaints, as about an address, reports each without a path. */
export function located(error: ReportedError, data: unknown): ReportedError {
  if (error.path.length > 0) return error;
  const failed = Object.entries(data ?? {}).find(([, value]) => value === null);
  return failed ? { ...error, path: [failed[0]] } : error;
}

/** Something broke inside Magento. Most such errors have no category. */
export function isInternal({ category, path, message }: ReportedError): boolean {
  if (category !== null) return category === "internal";
  return path.length > 0 || message === "Internal server error";
}

export const isMissing = ({ category }: ReportedError): boolean => category === NO_SUCH_ENTITY;

/** Magento is up, and broke on this request. */
export class InternalError extends UnavailableError {
  constructor(context: string, { message }: ReportedError) {
    super("Magento", { cause: new Error(`${context} failed: ${message}`) });
  }
}

/** Magento understood the request, and turned it down. */
export class MagentoError extends Error {
  override readonly name = "MagentoError";
  readonly reported: ReportedError;

  constructor(context: string, reported: ReportedError) {
    super(`Magento refused ${context}: ${reported.message}`);
    this.reported = reported;
  }
}

/** What one of Magento's resolvers said, if the error is of one of these categories. */
export function reasonOf(error: unknown, ...categories: string[]): string | undefined {
  if (!(error instanceof MagentoError)) return undefined;
  const { category, path, message } = error.reported;
  return path.length > 0 && categories.includes(category ?? "") ? message : undefined;
}

/** Up to 2.4.6 a dead token makes a guest. Later versions refuse the request as a whole. */
export function isShutOut(error: unknown): boolean {
  if (!(error instanceof MagentoError)) return false;
  const { category, path } = error.reported;
  return category === NOT_AUTHORISED || (category === NOT_AUTHENTICATED && path.length === 0);
}

/** What a shopper is told of a reason that Magento gave. */
export type Explain = (reason: string) => Problem;

export const inMagentosWords: Explain = (reason) => ({ code: "REFUSED", reason });
