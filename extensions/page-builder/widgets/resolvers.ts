import type { Resolvers } from "devanture/graphql";
import { getAttribute, type WysiwygNodeData } from "devanture/wysiwyg";
import { loadLinkTarget } from "./links";
import { loadProductList } from "./product-list";

export const widgetResolvers: Resolvers = {
  WysiwygWidgetData: {
    data(parent: WysiwygNodeData, _, { loaders }) {
      const typeName = loaders.MagentoWidget.typeNameOf(parent.node);
      if (!typeName) {
        loaders.Wysiwyg.warn(
          `The widget "${getAttribute(parent.node, "type")}" is not registered.`,
        );
      }
      return { ...parent, __typename: typeName ?? "WidgetInvalidData" };
    },
  },
  WidgetProductListData: {
    products: ({ node }: WysiwygNodeData, _, context) => loadProductList(node, context),
  },
  MagentoLinkData: {
    target: ({ node }: WysiwygNodeData, _, { loaders }) =>
      loadLinkTarget(getAttribute(node, "data-link-to") ?? "", loaders),
  },
};
