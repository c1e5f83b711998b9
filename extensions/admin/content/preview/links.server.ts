import type { Signer } from "devanture/session";

const PURPOSE = "admin.preview";
const LIFETIME_MS = 24 * 3600 * 1000;

/** A path inside a shop. Whoever has it sees the document's latest draft, with no login. */
export async function previewPath(signer: Signer, id: string): Promise<string> {
  const token = await signer.sign(PURPOSE, `${id}.${Date.now() + LIFETIME_MS}`);
  return `/draft-preview?${new URLSearchParams({ token })}`;
}

/** The document's id, or null for a token that is forged or has expired. */
export async function previewedId(signer: Signer, token: string): Promise<string | null> {
  const [id, expiresAt] = (await signer.verify(PURPOSE, token))?.split(".") ?? [];
  return id && Number(expiresAt) > Date.now() ? id : null;
}
