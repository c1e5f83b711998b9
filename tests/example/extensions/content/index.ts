import { defineRemixExtension } from "@front-commerce/core";
import wysiwyg from "./modules/wysiwyg";

/** Uses each extension point of WYSIWYG and Page Builder content. */
export default function content(): ReturnType<typeof defineRemixExtension> {
  return defineRemixExtension({
    name: "content",
    meta: import.meta,
    routes: import.meta.url,
    theme: "theme",
    graphql: { modules: [wysiwyg] },
    configuration: {
      providers: [
        {
          name: "content",
          values: { wysiwyg: { iframeHosts: ["films.test"], origins: ["https://old.test"] } },
        },
      ],
    },
  });
}
