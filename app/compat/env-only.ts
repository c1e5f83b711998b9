// Version 2 of vite-env-only had its macros at its root. The build points such imports at their new place.
export { clientOnly$, serverOnly$ } from "vite-env-only/macros";
