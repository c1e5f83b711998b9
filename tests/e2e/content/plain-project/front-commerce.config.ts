import commerce from "devanture/commerce";
import { defineConfig } from "devanture/core";
import localStore from "devanture/local-store";
import theme from "devanture/theme";

export default defineConfig({
  extensions: [commerce(), localStore(), theme()],
  stores: { en: { url: "/en", locale: "en-US", currency: "USD" } },
});
