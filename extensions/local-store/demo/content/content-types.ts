import type { Picture } from "../pictures";
import { backgroundImages, mediaUrl, productList, storeUrl } from "./directives";
import { COVER, contentType } from "./layout-types";
import { element, type Markup, type Style, type Styles } from "./markup";

export function heading(level: 1 | 2 | 3, words: string, styles?: Styles): Markup {
  return element(`h${level}`, contentType("heading"), [words], styles);
}

export function paragraphs(texts: string[], styles?: Styles): Markup {
  const children = texts.map((words) => element("p", {}, [words]));
  return element("div", contentType("text"), children, styles);
}

function link(path: string): Record<string, string> {
  return { href: storeUrl(path), "data-link-type": "default", "data-element": "link" };
}

export function button(
  kind: "primary" | "secondary" | "link",
  label: string,
  path: string,
): Markup {
  const words = element("span", { "data-element": "link_text" }, [label]);
  const anchor = element("a", { class: `pagebuilder-button-${kind}`, ...link(path) }, [words]);
  return element("div", contentType("button-item"), [anchor], {
    style: { display: "inline-block" },
  });
}

export function buttons(items: Markup[], style?: Style): Markup {
  const attributes = { ...contentType("buttons", "inline"), "data-same-width": "false" };
  return element("div", attributes, items, { style });
}

const ROUNDED = { "border-radius": "16px" };

export function image(source: Picture, alt: string): Markup {
  const styles = { style: { ...ROUNDED, "max-width": "100%", height: "auto" } };
  const version = (name: string, className: string): Markup =>
    element(
      "img",
      { class: className, src: mediaUrl(source), alt, "data-element": name },
      [],
      styles,
    );
  return element(
    "figure",
    contentType("image", "full-width"),
    [
      version("desktop_image", "pagebuilder-mobile-hidden"),
      version("mobile_image", "pagebuilder-mobile-only"),
    ],
    { style: { margin: "0" } },
  );
}

/** A picture that is one large link, with words at its top left. */
export function banner(source: Picture, path: string, content: Markup[]): Markup {
  const words = element("div", { class: "pagebuilder-collage-content" }, [
    element("div", { "data-element": "content" }, content),
  ]);
  const overlay = element(
    "div",
    { class: "pagebuilder-overlay", "data-overlay-color": "", "data-element": "overlay" },
    [words],
    { style: { padding: "0" } },
  );
  const attributes = {
    class: "pagebuilder-banner-wrapper",
    "data-background-images": backgroundImages(source),
    "data-element": "wrapper",
  };
  const wrapper = element("div", attributes, [overlay], {
    style: { ...COVER, ...ROUNDED, "min-height": "clamp(320px, 37vw, 500px)", padding: "28px" },
    mobile: { "min-height": "108vw", padding: "24px" },
  });
  const main = {
    ...contentType("banner", "collage-left"),
    "data-show-button": "never",
    "data-show-overlay": "never",
  };
  return element("div", main, [element("a", link(path), [wrapper])]);
}

const PRODUCT_TEMPLATES = {
  grid: "Magento_CatalogWidget::product/widget/content/grid.phtml",
  carousel: "Magento_PageBuilder::catalog/product/widget/content/carousel.phtml",
};

export function products(appearance: "grid" | "carousel", skus: string[]): Markup {
  const controls = {
    "data-autoplay": "false",
    "data-show-arrows": "true",
    "data-show-dots": "false",
  };
  const attributes = {
    ...contentType("products", appearance),
    ...(appearance === "carousel" && controls),
  };
  return element("div", attributes, [
    { directive: productList(skus, PRODUCT_TEMPLATES[appearance]) },
  ]);
}
