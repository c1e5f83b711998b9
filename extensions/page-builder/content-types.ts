export { ContentType } from "./content-types/ContentType";
export { Image, type ImageData } from "./content-types/Image";
export {
  PageBuilderContentTypeResolver,
  PageBuilderContentTypeResolver as default,
} from "./content-types/PageBuilderContentTypeResolver";
export type { HtmlElement } from "devanture/wysiwyg";
export type { PageBuilderLoader } from "./content-types/loader";
export type { MagentoWidgetLoader } from "./widgets/loader";
