import { fileURLToPath } from "node:url";
import type { Magento } from "./server/magento";

export const CACHE_TOKEN = "a-token-for-the-cache-endpoint";

/** The options of a real shop in front of this Magento. */
export const shopOn = ({ url }: Magento) => ({
  project: fileURLToPath(new URL("project", import.meta.url)),
  env: {
    MAGENTO_URL: url,
    FRONT_COMMERCE_TRUSTED_PROXIES: "127.0.0.1",
    FRONT_COMMERCE_CACHE_API_TOKEN: CACHE_TOKEN,
  },
});
