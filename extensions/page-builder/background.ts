// How a background goes from the server to its component: as JSON, in one attribute.

export const BACKGROUND_ATTRIBUTE = "data-pb-background";

export interface BackgroundVideo {
  /** Whether `src` is a player's page, or else a file. */
  embedded: boolean;
  src: string;
  loop: boolean;
}

export interface Background {
  /** Under a video, its fallback image. */
  desktopImage?: string;
  mobileImage?: string;
  video?: BackgroundVideo;
  /** 1 scrolls with the page, and 0 stands still. */
  parallax?: { speed: number };
}

/** Only `settleBackground` writes this attribute: it removes an author's own. */
export function parseBackground(json: unknown): Background {
  return typeof json === "string" ? JSON.parse(json) : {};
}
