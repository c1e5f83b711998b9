import type { IncomingMessage } from "node:http";
import type { Extension } from "../extension/define-extension";
import { textRefusal } from "../server/refusal";

const LONGEST_URL = 8192;
const LARGEST_BODY = 1_000_000;

export const bodyTooLarge = (limit: number): Response =>
  textRefusal(413, `This request is larger than the ${limit / 1e6} MB allowed at its address.`);

export interface RequestLimits {
  /** Throws the refusal of a request that its first line and headers put past a limit. */
  check(req: IncomingMessage): void;
  bodyLimitOf(req: IncomingMessage): number;
}

export function createRequestLimits(extensions: Extension[]): RequestLimits {
  const raised = extensions
    .flatMap(({ bodyLimits = {} }) => Object.entries(bodyLimits))
    .sort(([a], [b]) => b.length - a.length);
  const bodyLimitOf: RequestLimits["bodyLimitOf"] = ({ url }) =>
    raised.find(([prefix]) => url?.startsWith(prefix))?.[1] ?? LARGEST_BODY;

  return {
    bodyLimitOf,
    check(req) {
      if ((req.url?.length ?? 0) > LONGEST_URL)
        throw textRefusal(
          414,
          `This address is longer than the ${LONGEST_URL} characters allowed.`,
        );
      const length = req.headers["content-length"];
      if (length && Number(length) > bodyLimitOf(req)) throw bodyTooLarge(bodyLimitOf(req));
    },
  };
}
