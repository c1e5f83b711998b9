import { createGraphQLModule } from "@front-commerce/core/graphql";

export default createGraphQLModule({
  namespace: "Example/Wysiwyg",
  dependencies: ["Magento2/Catalog/Product", "Front-Commerce/Wysiwyg", "Magento2/Wysiwyg"],
  loadRuntime: () => import("./runtime"),
  typeDefs: /* GraphQL */ `
    type BulletinWysiwyg implements Wysiwyg {
      raw: String
      childNodes: JSON
      data: [WysiwygNodeData]
    }

    type WysiwygProductNameData implements WysiwygNodeData {
      dataId: ID
      product: Product
    }

    type WidgetGreetingData implements WidgetData {
      dataId: ID
      greeting: String
    }

    type PageBuilderQuoteData implements MagentoPageBuilderNodeData & WysiwygNodeData {
      dataId: ID
      appearance: String
      author: String
    }

    extend type Query {
      "A block, read as a bulletin."
      bulletin: Wysiwyg
    }
  `,
});
