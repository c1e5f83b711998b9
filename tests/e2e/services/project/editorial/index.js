import { defineRemixExtension } from "@front-commerce/remix";
import resolvers from "./resolvers";
import typeDefs from "./schema.gql";

const module = {
  namespace: "Editorial",
  dependencies: ["Prismic/Core", "Front-Commerce/Wysiwyg"],
  typeDefs,
  resolvers,
  contextEnhancer({ loaders }) {
    loaders.Prismic.registerRoutableType({
      typeIdentifier: "article",
      urlFieldName: "uid",
      graphQLType: "Article",
      path: "/journal/:uid",
      isSitemapable: true,
    });
    return {};
  },
};

export default function editorial() {
  return defineRemixExtension({
    name: "editorial",
    meta: import.meta,
    routes: import.meta.url,
    graphql: { modules: [module] },
  });
}
