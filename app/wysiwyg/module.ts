import { createGraphQLModule } from "../graphql/module";
import { containFailures } from "./contain-failures";

export const wysiwygModule = createGraphQLModule({
  namespace: "Front-Commerce/Wysiwyg",
  loadRuntime: () => import("./runtime"),
  schemaDirectives: { WysiwygNodeData: containFailures },
  typeDefs: /* GraphQL */ `
    "Any JSON value."
    scalar JSON

    "Rich content, parsed and sanitised on the server."
    interface Wysiwyg {
      "The source as its author wrote it. It is not sanitised."
      raw: String
      "The tree that the Wysiwyg component renders."
      childNodes: JSON
      "What was fetched for those nodes that have a dataId."
      data: [WysiwygNodeData]
    }

    interface WysiwygNodeData {
      dataId: ID
    }

    "Plain HTML, without shortcodes."
    type DefaultWysiwyg implements Wysiwyg {
      raw: String
      childNodes: JSON
      data: [WysiwygNodeData]
    }
  `,
});
