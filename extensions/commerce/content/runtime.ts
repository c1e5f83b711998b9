import { createGraphQLRuntime } from "devanture/graphql";
import { backendOf } from "../backend";
import { dependsOnOf } from "../cache-tags";
import type { CmsBlock, CmsPage } from "./backend";
import { ContentLoader } from "./loader";

interface Args {
  identifier: string;
}

export default createGraphQLRuntime({
  contextEnhancer: ({ services }) => ({
    Content: new ContentLoader(backendOf(services, "Content"), dependsOnOf(services)),
  }),
  resolvers: {
    Query: {
      cmsPage: (_root, { identifier }: Args, { loaders }) => loaders.Content.page(identifier),
      cmsBlock: (_root, { identifier }: Args, { loaders }) => loaders.Content.block(identifier),
    },
    CmsPage: {
      content: ({ content }: CmsPage, _args, { loaders }) => loaders.Wysiwyg.parse(content),
    },
    CmsBlock: {
      content: ({ content }: CmsBlock, _args, { loaders }) => loaders.Wysiwyg.parse(content),
    },
  },
});
