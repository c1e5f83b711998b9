import type { ReactNode } from "react";

/** Takes only HTML that the server has sanitised, as the schema's `…Html` fields are. */
export default function RichText({ html }: { html: string | null }): ReactNode {
  return html ? <div className="rich-text" dangerouslySetInnerHTML={{ __html: html }} /> : null;
}
