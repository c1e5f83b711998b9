import { getAttribute, type WysiwygNodeData } from "devanture/wysiwyg";

type FieldResolver = (parent: WysiwygNodeData) => unknown;

/** The resolvers of a content type's GraphQL type. What `extractData` returns needs none. */
export class PageBuilderContentTypeResolver {
  [field: string]: FieldResolver;

  dataId: FieldResolver = ({ dataId }) => dataId;
  appearance: FieldResolver = ({ node }) => getAttribute(node, "data-appearance");
}
