import { unguarded } from "devanture/wysiwyg/react";
import type { ReactNode } from "react";
import type { ContentTypeProps } from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/props";
import Surface from "theme/modules/Wysiwyg/MagentoWysiwyg/PageBuilder/Surface";

export default unguarded(function Row(props: ContentTypeProps): ReactNode {
  const row = <Surface {...props} />;
  // The row's own margins are its author's, so another element reaches for the page's edges.
  return props["data-appearance"]?.startsWith("full-") ? (
    <div className="pb-bleed">{row}</div>
  ) : (
    row
  );
});
