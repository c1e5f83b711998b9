import { defineRemixExtension } from "devanture/core";

/** The default storefront: its routes, the files imported as `theme/…`, and their messages. */
export default function theme(): ReturnType<typeof defineRemixExtension> {
  return defineRemixExtension({
    name: "theme",
    meta: import.meta,
    routes: import.meta.url,
    theme: "theme",
    translations: "translations",
  });
}
