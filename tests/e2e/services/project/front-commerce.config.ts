import prismic from "@front-commerce/prismic";
import commerce from "devanture/commerce";
import { defineConfig } from "devanture/core";
import localStore from "devanture/local-store";
import pageBuilder from "devanture/page-builder";
import shopByLanguage from "devanture/shop-by-language";
import stripe from "devanture/stripe";
import theme from "devanture/theme";
import editorial from "./editorial";

export default defineConfig({
  extensions: [
    commerce(),
    localStore(),
    theme(),
    pageBuilder(),
    shopByLanguage(),
    prismic(),
    stripe(),
    editorial(),
  ],
  stores: {
    en: { url: "/en", locale: "en-US", currency: "USD" },
    fr: { url: "/fr", locale: "fr-FR", currency: "EUR" },
  },
});
