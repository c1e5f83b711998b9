import { BACKGROUND_ATTRIBUTE, parseBackground } from "devanture/page-builder/background";
import { onDemand, unguarded, useIsLead } from "devanture/wysiwyg/react";
import type { ReactNode } from "react";
import { preload } from "react-dom";
import backgroundsByScreen from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/backgroundsByScreen";
import {
  withClass,
  type ContentTypeProps,
} from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/props";

const VideoBackground = onDemand(
  () => import("theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/VideoBackground"),
);

/** A `div` with the background that its author chose, if any. */
export default unguarded(function Surface(all: ContentTypeProps): ReactNode {
  const { [BACKGROUND_ATTRIBUTE]: json, data: _data, children, ...props } = all;
  const isLead = useIsLead();
  if (!json) return <div {...props}>{children}</div>;

  const background = parseBackground(json);
  const { video, parallax } = background;
  const screens = backgroundsByScreen(background);
  const variables: Record<string, string> = {};
  for (const [variable, , url] of screens) {
    variables[variable] = url ? `url(${JSON.stringify(url)})` : "none";
    if (!url || !isLead) continue;
    // React preloads a URL once, so that one hint must name every screen that uses it.
    const queries = screens.flatMap(([, query, other]) => (other === url ? query : []));
    preload(url, { as: "image", fetchPriority: "high", media: queries.join(", ") });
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
