import { defineConfig } from "devanture/core";
import magento2 from "devanture/magento2";
import stock from "../../../../front-commerce.config";

/** The default project, with nothing changed but its backend. */
export default defineConfig({
  ...stock,
  extensions: stock.extensions.map((extension) =>
    extension.name === "local-store" ? magento2({ endpoint: process.env.MAGENTO_URL }) : extension,
  ),
});
