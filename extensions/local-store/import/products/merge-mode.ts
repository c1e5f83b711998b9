export const MERGE_MODES = ["strict", "shop", "file", "off"] as const;

/**
 * What happens to a cell that the shop has changed since the export. If the file has too, `strict`
 * refuses it, and `shop` and `file` say who wins. `off` imports every cell but an unedited stock.
 */
export type MergeMode = (typeof MERGE_MODES)[number];
