// What a theme's pages must agree on with the server. It is safe to import in the browser.
export { MAX_QUANTITY } from "./cart/line";
export { shopperPaths } from "./paths";
