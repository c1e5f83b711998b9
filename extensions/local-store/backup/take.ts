import { createHash } from "node:crypto";
import { UserError, type Settings } from "devanture/core";
import { openMediaStore, type MediaStore } from "devanture/media";
import type { Storage } from "devanture/storage";
import { appliedMigrations } from "../database/migrate";
import type { Database } from "../database/schema";
import { openSnapshot } from "../database/snapshot";
import { FORMAT, VERSION, type BackupRecord, type Header } from "./format";
import { layoutOf } from "./layout";
import { rowsOf } from "./rows";

export interface Shop {
  db: Database;
  storage: Storage;
  settings: Settings;
}

export const noShop = (): UserError =>
  new UserError(
    "There is no shop here to back up. Check FRONT_COMMERCE_DATA_DIR and DATABASE_URL, or add " +
      "--restore to read a backup.",
  );

/** Every table as of one moment, whatever is written meanwhile. */
async function* readTables(db: Database): AsyncGenerator<Header | BackupRecord> {
  const snapshot = await openSnapshot(db);
  try {
    const migrations = await appliedMigrations(snapshot);
    if (migrations.length === 0) throw noShop();
    yield { format: FORMAT, version: VERSION, createdAt: new Date().toISOString(), migrations };
    for (const table of await layoutOf(migrations)) {
      yield { type: "table", name: table.name, columns: table.columns };
      for await (const values of rowsOf(snapshot, table)) yield { type: "row", values };
    }
  } finally {
    await snapshot.rollback().execute();
  }
}

async function* readMedia(media: MediaStore): AsyncGenerator<BackupRecord> {
  for await (const { path } of media.list()) {
    const content = await media.read(path);
    if (!content) continue;
    yield { type: "file", path };
    const hash = createHash("sha256");
    for await (const chunk of content) {
      hash.update(chunk);
      yield { type: "chunk", base64: chunk.toString("base64") };
    }
    yield { type: "fileEnd", sha256: hash.digest("hex") };
  }
}

/** The media come last, so that every file that the tables name is already there. */
export async function* readShop(shop: Shop): AsyncGenerator<Header | BackupRecord> {
  yield* readTables(shop.db);
  for await (const entry of shop.storage.entries()) yield { type: "entry", ...entry };
  yield* readMedia(openMediaStore(shop.settings));
}
