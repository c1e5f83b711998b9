const EMAIL = /^[^\s@/:?#]+@[^\s@/:?#]+\.\p{L}{2,}(\?.*)?$/u;
const TELEPHONE = /^\+\d[\d\s().-]{5,}$/;
const HOST =
  /^(?:(?:[\p{L}\p{N}-]+\.)+(\p{L}{2,}|xn--[a-z\d-]+)|\d+(?:\.\d+){3})(?::\d+)?(?=[/?#]|$)/u;

/** Endings that make `name.ending` a file of the shop, and not a host. */
const FILE_ENDING =
  /^(s?html?|php|aspx?|jsp|xml|json|txt|csv|pdf|docx?|xlsx?|pptx?|zip|jpe?g|png|gif|webp|avif|svg|mp[34]|webm|ogv)$/i;

/** Adds the scheme that people leave out, and without which a link leads inside the shop. */
export function completeAddress(typed: string): string {
  const text = typed.trim();
  if (EMAIL.test(text)) return `mailto:${text}`;
  if (TELEPHONE.test(text)) return `tel:${text.replace(/\(0\)|[^\d+]/g, "")}`;
  const host = HOST.exec(text);
  return host && !FILE_ENDING.test(host[1] ?? "") ? `https://${text}` : text;
}
