/** A page or a block as it goes into the store. An absent field keeps its stored value. */
export interface ContentRecord {
  kind: "page" | "block";
  /** A page's URL key, or the name by which content includes a block. */
  identifier: string;
  /** Null for every shop. A store view's own record takes the place of that one, whole. */
  storeView: string | null;
  /** Where it stands in its file, for messages. */
  row: number;
  /** Its id in the Magento that it comes from, by which widgets may name it. */
  sourceId?: string | null;
  /** Plain text. A new record that has none takes its identifier. */
  title?: string;
  heading?: string | null;
  /** HTML, as the merchant wrote it. */
  content?: string;
  metaTitle?: string | null;
  metaDescription?: string | null;
  enabled?: boolean;
}

export interface ContentProblem {
  record: ContentRecord;
  field: keyof ContentRecord;
  /** What is wrong and how to mend it, with no row or field name in front. */
  message: string;
}

export interface ContentChange {
  records: ContentRecord[];
  /** Of these kinds, remove what the change doesn't name. */
  replace?: ContentRecord["kind"][];
  /** Marks the records as the demo shop's. They go when the demo's products do. */
  demo?: boolean;
}

export interface ContentReport {
  created: number;
  updated: number;
  removed: number;
  errors: ContentProblem[];
  warnings: ContentProblem[];
}
