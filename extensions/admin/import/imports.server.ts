import { Imports } from "devanture/local-store/back-office";
import type { Admin } from "../access/guard.server";

export function importsOf({ app: { config, services } }: Admin): Imports {
  const { Storage, logger } = services;
  const { dataDir } = config.settings;
  return new Imports({ dataDir, services: { Storage, logger } });
}
