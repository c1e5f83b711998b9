import type { Asset } from "devanture/preload";
import {
  contentImageProps,
  documentsOf,
  findLead,
  type WysiwygProps,
} from "devanture/wysiwyg/react";

/** For the `preload` of a route that shows this content with `priority`. */
export default function leadImage(content: WysiwygProps["content"]): Asset[] {
  const documents = documentsOf(content);
  // On the server, the image gives its own hint as it renders.
  const lead = !import.meta.env.SSR && findLead(documents);
  return lead ? [contentImageProps(lead.element.props, documents[lead.index])] : [];
}
