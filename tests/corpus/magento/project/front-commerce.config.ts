import commerce from "devanture/commerce";
import { defineConfig } from "devanture/core";
import magento2 from "devanture/magento2";
import pageBuilder from "devanture/page-builder";
import theme from "devanture/theme";

export default defineConfig({
  extensions: [commerce(), magento2({ endpoint: process.env.MAGENTO_URL }), theme(), pageBuilder()],
  stores: {
    en: {
      url: "/en",
      locale: "en-US",
      currency: "USD",
      default_country_id: "US",
      magentoStoreCode: "default",
    },
    fr: {
      url: "/fr",
      locale: "fr-FR",
      currency: "EUR",
      default_country_id: "FR",
      magentoStoreCode: "french",
    },
  },
});
