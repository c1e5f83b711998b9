export type { WysiwygContent, WysiwygLoader } from "../wysiwyg/loader";
