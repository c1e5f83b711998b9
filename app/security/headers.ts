const EVERYWHERE = {
  "x-content-type-options": "nosniff",
  "referrer-policy": "strict-origin-when-cross-origin",
};

const ON_DOCUMENTS = {
  "x-frame-options": "SAMEORIGIN",
  "cross-origin-opener-policy": "same-origin-allow-popups",
  "permissions-policy": "camera=(), microphone=(), geolocation=(self)",
};

/** It leaves out subdomains, which are not the shop's to decide for. */
const ON_HTTPS = { "strict-transport-security": "max-age=31536000" };

/** Adds those that the route has not set itself. */
export function addSecurityHeaders(headers: Headers, { protocol }: URL): void {
  const isDocument = headers.get("content-type")?.startsWith("text/html");
  const wanted = {
    ...EVERYWHERE,
    ...(isDocument && ON_DOCUMENTS),
    ...(protocol === "https:" && ON_HTTPS),
  };
  for (const [name, value] of Object.entries(wanted))
    if (!headers.has(name)) headers.set(name, value);
}
