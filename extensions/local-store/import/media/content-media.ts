import { decodeHTMLStrict } from "entities";
import { CellError } from "../cells/cell-error";
import type { Findings, Place } from "../report/findings";
import { contentNameOf } from "./paths";
import type { MediaPlan } from "./plan";

const DIRECTIVE = /\{\{media\s+url=([^{}]{1,1000})\}\}/gi;
/** Page Builder leaves a directive's quotes escaped for HTML, for JSON, or both. */
const QUOTES =
  /^(?:[\s\\"']|&(?:amp;)*(?:quot|#0?3[49]);)*(.*?)(?:[\s\\"']|&(?:amp;)*(?:quot|#0?3[49]);)*$/s;

/** Plans the files that HTML names with `{{media url=…}}`, and warns of those that are nowhere. */
export function planContentMedia(
  html: string,
  place: Place,
  { media, findings }: { media: MediaPlan; findings: Findings },
): void {
  for (const [, value = ""] of html.matchAll(DIRECTIVE)) {
    const url = decodeHTMLStrict(QUOTES.exec(value)?.[1] ?? "").normalize();
    if (url === "") continue;
    try {
      if (!media.include(contentNameOf(url))) findings.warn("missing-file", place, `"${url}"`);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      findings.warn("missing-file", place, error.message);
    }
  }
}
