import { createHash } from "node:crypto";
import { POLICY_HEADER } from "./policy";

const NONCE = /'nonce-([^']+)'/;

/**
 * A nonce that many visitors are sent is no secret. So before a page is kept, the scripts that
 * carry its nonce are allowed by their hashes instead, and the nonce goes. That also gives two
 * renderings of one page the same ETag.
 */
export function pinScripts(given: Headers, body: Buffer): { headers: Headers; body: Buffer } {
  const headers = new Headers(given);
  const policy = headers.get(POLICY_HEADER) ?? "";
  const nonce = NONCE.exec(policy)?.[1];
  if (!nonce) return { headers, body };

  // The nonce was made for this rendering, so only our own tags can have it.
  const pieces = body.toString().split(` nonce="${nonce}"`);
  const hashes = pieces.slice(1).flatMap((after, index) => {
    const before = pieces[index] ?? "";
    if (!before.startsWith("<script", before.lastIndexOf("<"))) return [];
    const code = after.slice(after.indexOf(">") + 1, after.indexOf("</script>"));
    return `'sha256-${createHash("sha256").update(code).digest("base64")}'`;
  });
  headers.set(POLICY_HEADER, policy.replace(NONCE, [...new Set(hashes)].join(" ")));
  return { headers, body: Buffer.from(pieces.join("")) };
}
