import type { parseBackground } from "devanture/page-builder/background";
import { contentImageUrl } from "devanture/wysiwyg/react";

/** The CSS variable, the media query and the image of each of surface.css's three widths. */
export default function backgroundsByScreen({
  desktopImage,
  mobileImage = desktopImage,
}: ReturnType<typeof parseBackground>): [string, string, string | undefined][] {
  return [
    ["--pb-mobile", "(width < 48rem)", mobileImage && contentImageUrl(mobileImage)],
    ["--pb-desktop", "(48rem <= width < 90rem)", desktopImage && contentImageUrl(desktopImage)],
    ["--pb-wide", "(width >= 90rem)", desktopImage && contentImageUrl(desktopImage, "largest")],
  ];
}
