export { Style as default } from "devanture/wysiwyg/react";
