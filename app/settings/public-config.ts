import { createContext, use } from "react";
import type { PublicConfig } from "../public-api/types";

export const PublicConfigContext = createContext<PublicConfig>({});

/** What configuration providers put under `public`. */
export function usePublicConfig(): PublicConfig {
  return use(PublicConfigContext);
}
