export { parseCss } from "../wysiwyg/css/parse-css";
export * from "../wysiwyg/html/nodes";
export { checkContent, parseHtml } from "../wysiwyg/html/parse";
export { checkDepth } from "../wysiwyg/limits";
export { pathOf, safeFrame, safeSource, type UrlPolicy } from "../wysiwyg/sanitise/urls";
export type { WysiwygNodeData } from "../wysiwyg/assemble";
export type { WysiwygContent, WysiwygLoader } from "../wysiwyg/loader";
export type { WysiwygConfig } from "../wysiwyg/policy";
export type * from "../wysiwyg/wysiwyg-type";
