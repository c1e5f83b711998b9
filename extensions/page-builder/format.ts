// What it takes to write the master format. All of it runs in a browser too.

export {
  MAGENTO_DIRECTIVES,
  tokenise,
  withoutDirectives,
  type Directive,
} from "./directives/tokenise";
export { contentTypeOf, findParts, parseJson } from "./master-format/parts";
export { encodeConditions, parseConditions } from "./widgets/encoded-conditions";
export * from "./widgets/widget-types";
