import admin from "devanture/admin";
import commerce from "devanture/commerce";
import { defineConfig } from "devanture/core";
import localStore from "devanture/local-store";
import pageBuilder from "devanture/page-builder";
import shopByLanguage from "devanture/shop-by-language";
import theme from "devanture/theme";
import cache from "~/config/caching";
import rateLimiter from "~/config/rateLimiter";
import stores from "~/config/stores";
import hello from "./extensions/hello";

export default defineConfig({
  // Where two extensions bring the same route, theme file or message, the later one wins.
  extensions: [
    commerce(),
    localStore(),
    theme(),
    pageBuilder(),
    admin(),
    shopByLanguage(),
    hello(),
  ],
  stores,
  cache,
  rateLimiter,
});
