import type { DynamicRoutesCompositionList } from "devanture/types";
import type { Content, ContentTransformOptions } from "../content";

type Shown = Content | false | null | undefined;

export interface RoutableType {
  /** The custom type's API ID. */
  typeIdentifier: string;
  /** `uid`, or the Key Text field that tells a document from the others of its type. */
  urlFieldName: string;
  /** The route whose handle has `dynamicRoute: { type }` with this name serves the pages. */
  graphQLType: keyof DynamicRoutesCompositionList & string;
  /** Such as `/blog/:category?/:uid`. By default, the URL field alone. */
  path?: string;
  /** By param, the content relationship whose UID it is: `{ section: "category.parent" }`. */
  resolvers?: Record<string, string>;
  isSitemapable?: boolean;
  /** The same as calling `defineContentTransformers`. */
  contentTransformOptions?: ContentTransformOptions;
  /** Returns the document, changed or not, or nothing to deny it a page. */
  postTransformer?(
    path: string,
    content: Content,
    params: Record<string, string>,
  ): Shown | Promise<Shown>;
}
