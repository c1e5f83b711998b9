import { accessStampOf, type Database } from "devanture/local-store/back-office";
import type { Signer } from "devanture/session";

const PURPOSE = "admin.preview";
const LIFETIME_MS = 24 * 3600 * 1000;

export interface Previewed {
  id: string;
  /** Without one, the link shows the latest draft. */
  revision?: number;
}

/** A path inside a shop, which needs no login. It ends when the member's logins do, or in a day. */
export async function previewPath(
  signer: Signer,
  db: Database,
  memberId: string,
  { id, revision }: Previewed,
): Promise<string> {
  const parts = [
    id,
    Date.now() + LIFETIME_MS,
    revision,
    memberId,
    await accessStampOf(db, memberId),
  ];
  const token = await signer.sign(PURPOSE, parts.join("."));
  return `/draft-preview?${new URLSearchParams({ token })}`;
}

/** Null for a token that is forged or has ended. */
export async function readPreviewToken(
  signer: Signer,
  db: Database,
  token: string,
): Promise<Previewed | null> {
  const parts = (await signer.verify(PURPOSE, token))?.split(".") ?? [];
  const [id, expiresAt, revision, memberId, stamp] = parts;
  if (!id || !memberId || Number(expiresAt) <= Date.now()) return null;
  if (!stamp || stamp !== (await accessStampOf(db, memberId))) return null;
  return { id, revision: revision ? Number(revision) : undefined };
}
