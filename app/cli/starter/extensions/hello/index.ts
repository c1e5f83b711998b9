import { defineRemixExtension, type RemixExtension } from "devanture/core";

/** An example to change or remove: a page at /en/hello, and a stylesheet for your brand. */
export default function hello(): RemixExtension {
  return defineRemixExtension({
    name: "hello",
    meta: import.meta,
    routes: import.meta.url,
    theme: "theme",
  });
}
