import slugify from "@sindresorhus/slugify";

const SUFFIX = ".html";
const MAX_KEY_LENGTH = 120;

/** Lower-case ASCII words joined by hyphens. Empty for a script that can't be transliterated. */
export function slugOf(text: string): string {
  // Accents go first, or "ü" would be spelt the German way in every language.
  const plain = text
    .replace(/[™®©℠]/g, "")
    .normalize("NFD")
    .replace(/(?<=[a-z])\p{M}+/giu, "")
    .normalize("NFC");
  return slugify(plain, { decamelize: false }).slice(0, MAX_KEY_LENGTH).replace(/-$/, "");
}

/** A slug, or else the words in their own script. Empty if there are none. */
export function anyScriptKeyOf(text: string): string {
  return slugOf(text) || (text.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu)?.join("-") ?? "");
}

export function productKeyOf(name: string, sku: string): string {
  return slugOf(name) || slugOf(sku) || "product";
}

/** Finds `key-2`, `key-3`… and remembers where it was, so that many namesakes stay linear. */
export function createNumbering(): (key: string, isTaken: (key: string) => boolean) => string {
  const last = new Map<string, number>();
  return (key, isTaken) => {
    if (!isTaken(key)) return key;
    let number = last.get(key) ?? 2;
    while (isTaken(`${key}-${number}`)) number++;
    last.set(key, number);
    return `${key}-${number}`;
  };
}

export function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** The URL of a key inside its shop, ready for a link. */
export function pathOf(key: string): string {
  return `/${encodePath(key)}${SUFFIX}`;
}

/** The key in a decoded path, or null when the path is not one of the catalogue's. */
export function keyOf(path: string): string | null {
  return path.startsWith("/") && path.endsWith(SUFFIX) ? path.slice(1, -SUFFIX.length) : null;
}

/** A key that still suits the name stays, with its suffix, so that namesakes never swap URLs. */
export function deriveKey(name: string, sku: string, former: string | null | undefined): string {
  const key = productKeyOf(name, sku);
  if (!former?.startsWith(`${key}-`)) return key;
  const suffix = former.slice(key.length + 1);
  const skuSlug = slugOf(sku);
  return suffix === skuSlug || (skuSlug === "" && /^\d+$/.test(suffix)) ? former : key;
}
