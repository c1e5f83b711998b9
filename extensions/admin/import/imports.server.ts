import { Imports } from "devanture/local-store/back-office";
import type { Admin } from "../access/guard.server";
import { MAX_IMPORT_BYTES } from "./limit";

export function importsOf({ app: { config, services } }: Admin): Imports {
  const { Storage, logger } = services;
  const { dataDir } = config.settings;
  return new Imports({ dataDir, maxBytes: MAX_IMPORT_BYTES, services: { Storage, logger } });
}
