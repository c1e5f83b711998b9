import type { PreloadSettings } from "devanture/preload";

/** One text for every shop, or one per locale (`fr-CA`) or language (`fr`). The first is the fallback. */
type LocalizedText = string | Record<string, string>;

interface WebsiteConfig {
  /** Shown in the header and the footer, and at the end of each page's title. */
  name: string;
  /** The home page's headline and title. */
  defaultTitle: LocalizedText;
  /** Introduces the shop on the home page, and describes the pages that have no description. */
  defaultDescription: LocalizedText;
  /** How many products a shopper may see on one page, from 1 to 100. The first is the default. */
  available_page_sizes: [number, ...number[]];
  /** The colour of the browser's own bars on phones. */
  themeColor: string;
  /** How links fetch their page ahead of the click. */
  preload?: Partial<PreloadSettings>;
}

const website: WebsiteConfig = {
  name: "Devanture",
  defaultTitle: {
    en: "Good things for every day",
    fr: "De belles choses, au quotidien",
  },
  defaultDescription: {
    en: "Take your time, look closely, and find the pieces you will reach for again and again.",
    fr: "Prenez le temps, regardez de près, et trouvez les pièces qui ne vous quitteront plus.",
  },
  available_page_sizes: [24, 48, 96],
  themeColor: "#ffffff",
  preload: { maxConcurrentPreload: 3, maxPreloadQueueLength: 30, timeoutBeforePreload: 500 },
};

export default website;
