import website from "~/config/website";

export type Device = "phone" | "tablet" | "pc";

/** `preload` in config/website.ts. Times are in milliseconds. */
export interface PreloadSettings {
  maxConcurrentPreload: number;
  /** Past this many waiting pages, the oldest is dropped. */
  maxPreloadQueueLength: number;
  /** How long the pointer or the focus must stay on a link. */
  timeoutBeforeIntent: number;
  /** How long a link must stay in the viewport. */
  timeoutBeforePreload: number;
  /** Where links preload by default as they come into the viewport. */
  intersectionObserverDevices: Device[];
  intersectionObserverOptions: Pick<IntersectionObserverInit, "rootMargin" | "threshold">;
  /** How long a result may be reused. */
  expireAfter: number;
}

export const settings: PreloadSettings = {
  maxConcurrentPreload: 3,
  maxPreloadQueueLength: 30,
  timeoutBeforeIntent: 40,
  timeoutBeforePreload: 500,
  intersectionObserverDevices: ["phone", "tablet"],
  intersectionObserverOptions: { rootMargin: "0px" },
  expireAfter: 30_000,
  ...Object(website).preload,
};

export function currentDevice(): Device {
  if (!matchMedia("(hover: none)").matches) return "pc";
  return Math.min(screen.width, screen.height) < 600 ? "phone" : "tablet";
}

/** False when the shopper has asked their browser to save data. */
export const maySpeculate = (): boolean => !Object(navigator).connection?.saveData;
