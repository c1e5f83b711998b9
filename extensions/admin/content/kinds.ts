import type { ContentKind } from "devanture/local-store/back-office";

export const KINDS = {
  page: { plural: "Pages", path: "/admin/pages", keyLabel: "URL key" },
  block: { plural: "Blocks", path: "/admin/blocks", keyLabel: "Identifier" },
} satisfies Record<ContentKind, object>;

export const editPathOf = (kind: ContentKind, id: string): string => `${KINDS[kind].path}/${id}`;
