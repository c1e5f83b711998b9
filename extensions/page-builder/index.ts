import { defineExtension, type Extension } from "devanture/core";

/** Magento's directives, widgets and Page Builder content types. */
export default function pageBuilder(): Extension {
  return defineExtension({ name: "page-builder", meta: import.meta });
}
