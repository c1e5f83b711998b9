import type { EditorType } from "devanture/admin";

const quote: EditorType = {
  name: "quote",
  label: "Quote",
  template: `<div data-content-type="quote" data-appearance="default" data-element="main" data-author="Anonymous">Some wise words</div>`,
  fields: [
    { label: "Words", control: "text" },
    { label: "Author", control: "text", attribute: "data-author" },
  ],
};

export default [quote];
