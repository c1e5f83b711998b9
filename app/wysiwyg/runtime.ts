import { createGraphQLRuntime } from "../graphql/module";
import { WysiwygLoader } from "./loader";

export default createGraphQLRuntime({
  contextEnhancer: (context) => ({ Wysiwyg: new WysiwygLoader(context) }),
});
