import type { FilledContentRelationshipField } from "@prismicio/client";
import type { Shop } from "devanture/core";

export interface TransformContext {
  shop: Shop;
  shops: Shop[];
  /** The path under /media that serves one of Prismic's images. */
  imagePath(url: string): Promise<string>;
  /** Null for a document that has no page in this shop. */
  documentPath(link: FilledContentRelationshipField): Promise<string | null>;
}

export interface FieldTransformer {
  /** @param value As Prismic gives it. It is undefined in a document older than the field. */
  transform(value: unknown, context: TransformContext): unknown;
}
