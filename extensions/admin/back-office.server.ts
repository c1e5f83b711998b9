import type { ServerConfig } from "devanture/core";
import {
  createStore,
  issueSetupToken,
  openDatabase,
  type Database,
  type Store,
} from "devanture/local-store/back-office";
import { SETUP_PATH } from "./paths";

export interface BackOffice {
  db: Database;
  store: Store;
}

declare module "devanture/types" {
  interface Dependencies {
    BackOffice: BackOffice;
  }
}

export async function openBackOffice({ settings }: ServerConfig): Promise<BackOffice> {
  const db = await openDatabase(settings);
  const token = await issueSetupToken(db);
  // Not through the logger, whose level may hide it.
  if (token) {
    console.log(`Create the admin's owner at ${settings.url}${SETUP_PATH}?token=${token}`);
  }
  return { db, store: createStore(db) };
}
