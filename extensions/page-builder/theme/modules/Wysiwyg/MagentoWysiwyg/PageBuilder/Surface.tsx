import { BACKGROUND_ATTRIBUTE, parseBackground } from "devanture/page-builder/background";
import { contentImageUrl, onDemand, unguarded, useIsLead } from "devanture/wysiwyg/react";
import type { ReactNode } from "react";
import { preload } from "react-dom";
import {
  withClass,
  type ContentTypeProps,
} from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/props";

const VideoBackground = onDemand(
  () => import("theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/VideoBackground"),
);

/** The same widths as in surface.css. */
const SCREENS = [
  ["--pb-mobile", "(width < 48rem)"],
  ["--pb-desktop", "(48rem <= width < 90rem)"],
  ["--pb-wide", "(width >= 90rem)"],
] as const;

/** A `div` with the background that its author chose, if any. */
export default unguarded(function Surface(all: ContentTypeProps): ReactNode {
  const { [BACKGROUND_ATTRIBUTE]: json, data: _data, children, ...props } = all;
  const isLead = useIsLead();
  if (!json) return <div {...props}>{children}</div>;

  const { desktopImage, mobileImage = desktopImage, video, parallax } = parseBackground(json);
  const urls = [
    mobileImage && contentImageUrl(mobileImage),
    desktopImage && contentImageUrl(desktopImage),
    desktopImage && contentImageUrl(desktopImage, "largest"),
  ];
  const variables: Record<string, string> = {};
  for (const [index, [variable]] of SCREENS.entries()) {
    const url = urls[index];
    variables[variable] = url ? `url(${JSON.stringify(url)})` : "none";
    if (!url || !isLead || urls.indexOf(url) < index) continue;
    // React preloads a URL once, so that one hint must name every screen that uses it.
    const screens = SCREENS.filter((_screen, other) => urls[other] === url).map(
      ([, query]) => query,
    );
    preload(url, { as: "image", fetchPriority: "high", media: screens.join(", ") });
  }
  if (parallax) variables["--pb-drift"] = String(Math.min(1, 1 - parallax.speed));

  const className = withClass(parallax ? "pb-surface pb-parallax" : "pb-surface", props.className);
  return (
    <div {...props} className={className} style={{ ...props.style, ...variables }}>
      {children}
      {video && <VideoBackground {...video} />}
    </div>
  );
});
