import type { Database } from "../../database/schema";

const MAX_LENGTH = 255;

export async function addUploadName(db: Database, path: string, given: string): Promise<void> {
  const characters = given.normalize().match(/[^\p{Cc}\p{Cs}]/gu) ?? [];
  const name = characters.slice(0, MAX_LENGTH).join("").trim();
  if (!name) return;
  await db
    .insertInto("uploadNames")
    .values({ path, name })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** By path. A file has several if it was uploaded again under a name that gives the same path. */
export async function readUploadNames(db: Database): Promise<Map<string, string[]>> {
  const rows = await db.selectFrom("uploadNames").selectAll().orderBy("name").execute();
  const names = new Map<string, string[]>();
  for (const { path, name } of rows) names.set(path, [...(names.get(path) ?? []), name]);
  return names;
}

export async function forgetUploadNames(db: Database, path: string): Promise<void> {
  await db.deleteFrom("uploadNames").where("path", "=", path).execute();
}
