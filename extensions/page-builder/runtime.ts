import { createGraphQLRuntime, type GraphQLRuntime } from "devanture/graphql";
import { PageBuilderLoader } from "./content-types/loader";
import { magentoDialect } from "./dialect";
import { MagentoWidgetLoader } from "./widgets/loader";
import { widgetResolvers } from "./widgets/resolvers";

export function createRuntime(variables: Record<string, string>): GraphQLRuntime {
  return createGraphQLRuntime({
    resolvers: widgetResolvers,
    contextEnhancer(context) {
      const { Wysiwyg } = context.loaders;
      Wysiwyg.registerWysiwygType("MagentoWysiwyg", [], magentoDialect(context, variables));
      Wysiwyg.setDefaultType("MagentoWysiwyg");
      return {
        MagentoWidget: new MagentoWidgetLoader(Wysiwyg.warn),
        PageBuilder: new PageBuilderLoader(Wysiwyg.warn),
      };
    },
  });
}
