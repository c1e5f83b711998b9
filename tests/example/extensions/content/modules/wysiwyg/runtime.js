import { createGraphQLRuntime } from "@front-commerce/core/graphql";
import PageBuilderContentTypeResolver from "@front-commerce/magento2/wysiwyg";
import ClassedImage from "./content-types/ClassedImage";
import Quote from "./content-types/Quote";

// It throws when the attribute is missing, as hasty code does.
const attribute = (node, wanted) => node.attrs.find(({ name }) => name === wanted).value;

export default createGraphQLRuntime({
  resolvers: {
    Query: {
      bulletin: async (_parent, _args, { loaders }) => {
        const block = await loaders.Content.block("bulletin");
        return loaders.Wysiwyg.parse(block?.content, "BulletinWysiwyg");
      },
    },
    WysiwygProductNameData: {
      product: ({ node }, _, { loaders }) => loaders.Product.load(attribute(node, "sku")),
    },
    WidgetGreetingData: {
      greeting: ({ node }) => `Hello, ${attribute(node, "name")}`,
    },
    PageBuilderQuoteData: new PageBuilderContentTypeResolver(),
  },
  contextEnhancer: ({ loaders }) => {
    const { Wysiwyg, MagentoWidget, PageBuilder } = loaders;
    Wysiwyg.registerWysiwygType("BulletinWysiwyg", [
      { regex: /\[product (\S+?)\]/g, replacement: (_, sku) => `<product-name sku="${sku}" />` },
    ]);
    Wysiwyg.registerNodeType("product-name", "WysiwygProductNameData");
    MagentoWidget.registerWidgetType("example/greeting", "WidgetGreetingData");
    PageBuilder.registerContentType(new Quote(), "PageBuilderQuoteData");
    PageBuilder.registerContentType(
      new ClassedImage("content", "medium"),
      "MagentoPageBuilderImageData",
    );
  },
});
