import type { CmsPage, ContentBackend } from "devanture/commerce";
import { pagePath, type ContentDocument } from "devanture/local-store/back-office";

/** The key of the previewed document, as a page. No stored page can have it. */
export const DRAFT_KEY = "/draft";

/** A shop's content with a draft in it. A block also shows wherever the page includes it. */
export function withDraft(
  backend: ContentBackend,
  { kind, fields, published }: ContentDocument,
): ContentBackend {
  const draft: CmsPage = { ...fields, path: pagePath(fields.identifier), alternates: [] };
  const isDraftBlock = (key: string | undefined): boolean =>
    kind === "block" && !!key && (key === fields.identifier || key === published?.identifier);
  return {
    resolveUrl: (path) => backend.resolveUrl(path),
    async pages(keys) {
      const stored = await backend.pages(keys.filter((key) => key !== DRAFT_KEY));
      return keys.map((key) => (key === DRAFT_KEY ? draft : (stored.shift() ?? null)));
    },
    async blocks(keys) {
      const blocks = await backend.blocks(keys);
      return blocks.map((block, index) =>
        isDraftBlock(block?.identifier ?? keys[index]) ? draft : block,
      );
    },
  };
}
