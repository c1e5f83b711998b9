export { usePreload } from "devanture/react";
