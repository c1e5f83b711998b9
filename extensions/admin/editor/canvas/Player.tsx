import { unguarded } from "devanture/wysiwyg/react";
import type { ReactNode } from "react";

/** Stands in for a video or an iframe, so that the admin loads no other site's page. */
export default unguarded(function Player({ src }: { src?: string }): ReactNode {
  return (
    <span className="editor-player">
      <span>{src}</span>
    </span>
  );
});
