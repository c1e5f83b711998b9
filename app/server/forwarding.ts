import type { IncomingMessage } from "node:http";
import ipaddr from "ipaddr.js";
import proxyaddr from "proxy-addr";
import { UserError, messageOf } from "../extension/user-error";

export interface Forwarding {
  clientIp(req: IncomingMessage): string;
  /** An `X-Forwarded-…` header, if a trusted proxy sent it. */
  header(req: IncomingMessage, name: "x-forwarded-host" | "x-forwarded-proto"): string | undefined;
}

/** One spelling for each address. Some proxies append a port, which changes with each connection. */
function plainAddress(text: string): string | undefined {
  const bare = text.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
  return ipaddr.IPv4.isValidFourPartDecimal(bare) || ipaddr.IPv6.isValid(bare)
    ? ipaddr.process(bare).toString()
    : undefined;
}

/** @param setting Its name, for the error. */
export function compileAddresses(
  setting: string,
  addresses: string[],
): (address: string, hop: number) => boolean {
  try {
    return proxyaddr.compile(addresses);
  } catch (error) {
    throw new UserError(
      `${setting}: ${messageOf(error)}. ` +
        "List addresses, ranges such as 10.0.0.0/8, or loopback, separated by commas.",
    );
  }
}

export function createForwarding(trustedProxies: string[]): Forwarding {
  const trusts = compileAddresses("FRONT_COMMERCE_TRUSTED_PROXIES", trustedProxies);
  const valuesOf = (req: IncomingMessage, name: string): string[] =>
    String(req.headers[name] ?? "").split(",");

  return {
    clientIp(req) {
      let client = plainAddress(req.socket.remoteAddress ?? "") ?? "unknown";
      // From the right: whatever stands before the first untrusted hop is the client's own word.
      const hops = valuesOf(req, "x-forwarded-for");
      while (trusts(client, 0)) {
        const previous = plainAddress(hops.pop() ?? "");
        if (!previous) break;
        client = previous;
      }
      return client;
    },
    header(req, name) {
      if (!req.headers[name] || !trusts(req.socket.remoteAddress ?? "", 0)) return undefined;
      return valuesOf(req, name).at(-1)?.trim();
    },
  };
}
