import type { Document } from "./api/edition";
import type { FieldTransformer, TransformContext } from "./transformers/field-transformer";

export type FieldTransformers = Record<string, FieldTransformer>;

export interface ContentTransformOptions<Fields extends FieldTransformers = FieldTransformers> {
  /** By the field's API ID. A field with none keeps the value that Prismic gives. */
  fieldTransformers?: Fields;
}

interface Identity {
  id: string;
  uid: string | null;
  /** Inside the shop, for a document of a routable type. */
  path?: string | null;
  /** All but the fields: `type`, `lang`, `tags`, `last_publication_date`… */
  _meta: Omit<Document, "data">;
}

/** A document's fields, by API ID, over what identifies it. */
export type Content<Fields extends FieldTransformers = FieldTransformers> = Identity & {
  [Name in keyof Fields]: Awaited<ReturnType<Fields[Name]["transform"]>>;
} & Record<string, unknown>;

export interface ContentList<Fields extends FieldTransformers = FieldTransformers> {
  list: Content<Fields>[];
  /** Over all the pages. */
  total: number;
  pageCount: number;
}

export async function contentOf<Fields extends FieldTransformers>(
  { data, ..._meta }: Document,
  path: string | null,
  transformers: FieldTransformers,
  context: TransformContext,
): Promise<Content<Fields>> {
  const fields: Record<string, unknown> = { id: _meta.id, uid: _meta.uid, path, ...data };
  const transformed = await Promise.all(
    Object.entries(transformers).map(async ([name, transformer]) => [
      name,
      await transformer.transform(fields[name], context),
    ]),
  );
  return Object.assign(fields, Object.fromEntries(transformed), { _meta });
}
