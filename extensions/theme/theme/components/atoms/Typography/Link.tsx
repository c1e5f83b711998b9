export { Link as default } from "devanture/react";
