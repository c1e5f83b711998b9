// Page Builder's master format, as small as it can be written.

export const type = (name: string, body = "", attributes = "", tag = "div") =>
  `<${tag} data-content-type="${name}" ${attributes} data-element="main">${body}</${tag}>`;

export const text = (words: string, attributes = "") => type("text", `<p>${words}</p>`, attributes);

export const escaped = (html: string) =>
  html.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

export const backgrounds = (images: Record<string, string>) => {
  const entries = Object.entries(images).map(([key, file]) => [key, `{{media url=${file}}}`]);
  const json = JSON.stringify(Object.fromEntries(entries));
  return `data-background-images="${json.replaceAll('"', "\\&quot;")}"`;
};

export const slide = (words: string, attributes = "") =>
  type(
    "slide",
    `<div data-element="empty_link"><div class="pagebuilder-slide-wrapper" data-element="wrapper"
      style="min-height: 200px">${words}</div></div>`,
    `data-appearance="poster" ${attributes}`,
  );

export const image = (desktop: string, mobile: string, attributes = "") => {
  const img = (file: string, name: string, className: string) =>
    `<img class="${className}" src="${file && `{{media url=${file}}}`}" alt="${name}" data-element="${name}">`;
  const both =
    img(desktop, "desktop_image", "pagebuilder-mobile-hidden") +
    img(mobile, "mobile_image", "pagebuilder-mobile-only");
  return type("image", both, attributes, "figure");
};

export const block = (id: string) =>
  `{{widget type="Magento\\Cms\\Block\\Widget\\Block" block_id="${id}"}}`;

export const productList = (rules: [string, string, string][], params = "") => {
  const children = rules.map(([attribute, operator, value], index) => [
    `1--${index + 1}`,
    { attribute, operator, value },
  ]);
  const json = JSON.stringify({
    1: { aggregator: "all", value: "1" },
    ...Object.fromEntries(children),
  });
  const encoded = json.replaceAll("{", "^[").replaceAll("}", "^]").replaceAll('"', "`");
  return `{{widget type="Magento\\CatalogWidget\\Block\\Product\\ProductsList" conditions_encoded="${escaped(encoded)}" ${params}}}`;
};
