import { createElement, getAttribute, isElement, pathOf, textOf } from "devanture/wysiwyg";
import { setAttribute, setChildren, type HtmlElement } from "devanture/wysiwyg";
import type { HiddenTest } from "./hidden";
import { galleryUrl } from "./media-url";
import { contentTypeOf, findPart, findParts, isOn, toggleClass } from "./parts";

// What Magento's storefront scripts do to the saved markup, done once, on the server.

function banner(node: HtmlElement): void {
  // The whole banner is the link, and a link cannot hold a button.
  const button = findPart(node, "button");
  if (button?.tagName === "button") {
    button.tagName = button.nodeName = "span";
    setAttribute(button, "type", undefined);
  }
  const overlay = findPart(node, "overlay");
  const color = overlay && getAttribute(overlay, "data-overlay-color");
  if (color && getAttribute(node, "data-show-overlay") === "hover") {
    setAttribute(overlay, "style", `--pb-overlay:${color};${getAttribute(overlay, "style") ?? ""}`);
  }
  const link = findPart(node, "link");
  const name = (overlay && getAttribute(overlay, "title")) || getAttribute(node, "data-slide-name");
  if (link && name && !textOf(link).trim()) setAttribute(link, "aria-label", name);
}

function image(node: HtmlElement): void {
  const [desktop, mobile] = ["desktop_image", "mobile_image"].map((name) => {
    const part = findPart(node, name);
    const src = part && galleryUrl(getAttribute(part, "src"));
    if (part) setAttribute(part, "src", src);
    return src ? part : undefined;
  });
  if (desktop) toggleClass(desktop, "pagebuilder-mobile-hidden", Boolean(mobile));
  if (mobile) toggleClass(mobile, "pagebuilder-mobile-only", true);
  if (mobile && !desktop) toggleClass(node, "pagebuilder-mobile-only", true);
}

function buttons(node: HtmlElement): void {
  if (!isOn(node, "data-same-width")) return;
  // The node may be a flex container, so a plain line holds the grid, for `text-align` to place.
  const grid = createElement("div", { class: "pb-same-width" }, node.childNodes);
  setChildren(node, [createElement("div", {}, [grid])]);
}

/** A hidden tab takes its header with it. */
function tabs(node: HtmlElement, isHidden: HiddenTest): void {
  const hidden = findPart(node, "content")?.childNodes.filter(isElement).map(isHidden) ?? [];
  const navigation = findPart(node, "navigation");
  const headers = findParts(node, "headers").filter((_, index) => !hidden[index]);
  if (navigation && hidden.includes(true)) setChildren(navigation, headers);
  const active = Number(getAttribute(node, "data-active-tab")) || 0;
  const shownBefore = hidden.slice(0, active).filter((each) => !each).length;
  setAttribute(node, "data-active-tab", String(hidden[active] === false ? shownBefore : 0));
}

export const REPAIRS = new Map<string | undefined, typeof tabs>(
  Object.entries({ banner, slide: banner, image, buttons, tabs }),
);

/** Magento's API writes a link to a product, category or page with the backend's host. */
export function repairLink(element: HtmlElement): void {
  const kind = getAttribute(element, "data-link-type");
  const href = kind && kind !== "default" && getAttribute(element, "href");
  if (href && /^https?:/i.test(href)) setAttribute(element, "href", pathOf(href));
}

const BLOCK_TYPES = new Set<string | undefined>([
  "row",
  "image",
  "products",
  "slider",
  "tabs",
  "map",
]);

/** These are drawn as blocks, which a browser would move out of a paragraph or a table. */
export function dropMisplacedType(element: HtmlElement): void {
  if (element.tagName === "div" || element.tagName === "figure") return;
  if (BLOCK_TYPES.has(contentTypeOf(element)))
    setAttribute(element, "data-content-type", undefined);
}
