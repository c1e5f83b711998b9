import { defineConfig } from "@front-commerce/core/config";
import themeChocolatine from "@front-commerce/theme-chocolatine";
import admin from "devanture/admin";
import commerce from "devanture/commerce";
import localStore from "devanture/local-store";
import pageBuilder from "devanture/page-builder";
import shopByLanguage from "devanture/shop-by-language";
import cacheConfig from "./app/config/caching";
import storesConfig from "./app/config/stores";
import acme from "./extensions/acme";
import content from "./extensions/content";
import journal from "./extensions/journal";
import landing from "./extensions/landing";
import operations from "./extensions/operations";
import todos from "./extensions/todos";
import speed from "./extensions/speed";

export default defineConfig({
  extensions: [
    commerce(),
    localStore(),
    themeChocolatine(),
    pageBuilder(),
    admin(),
    content(),
    journal(),
    acme(),
    landing(),
    todos(),
    speed(),
    operations(),
    shopByLanguage(),
  ],
  stores: storesConfig,
  cache: cacheConfig,
});
