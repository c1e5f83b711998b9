export { Image as default } from "devanture/react";
