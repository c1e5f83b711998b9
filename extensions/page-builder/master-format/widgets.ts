import { createElement, createText, getAttribute, isText, setAttribute } from "devanture/wysiwyg";
import { setChildren, type HtmlElement, type HtmlNode, type HtmlParent } from "devanture/wysiwyg";
import { MARKER, hasMarker, type WidgetParams } from "../directives/resolve";
import { LINK_WIDGETS, widgetKey } from "../widgets/widget-types";

/** What a link widget names, as `product/12`. */
function targetOf(params: WidgetParams): string | undefined {
  const kind = LINK_WIDGETS.get(widgetKey(params.get("type")));
  const id = params.get("page_id") ?? params.get("id_path")?.split("/")[1] ?? "";
  return kind && `${kind}/${id}`;
}

function toElement(params: WidgetParams): HtmlElement {
  const target = targetOf(params);
  if (!target) return createElement("widget", Object.fromEntries(params));
  const text = params.get("anchor_text");
  const link = createElement("a", { "data-link-to": target }, text ? [createText(text)] : []);
  setAttribute(link, "title", params.get("title") || undefined);
  return link;
}

/** A marker in text becomes an element. */
export function placeWidgets(parent: HtmlParent, widgets: WidgetParams[]): void {
  if (!parent.childNodes.some((child) => isText(child) && hasMarker(child.value))) return;
  const children = parent.childNodes.flatMap((child): HtmlNode[] => {
    if (!isText(child)) return [child];
    return child.value.split(MARKER).flatMap((part, index): HtmlNode[] => {
      if (index % 2 === 0) return part ? [createText(part)] : [];
      const params = widgets[Number(part)];
      return params ? [toElement(params)] : [];
    });
  });
  setChildren(parent, children);
}

/** A link widget in an `href` becomes the link's target. No other widget fits in an attribute. */
export function placeLinkWidget(element: HtmlElement, widgets: WidgetParams[]): void {
  const href = element.tagName === "a" ? getAttribute(element, "href") : undefined;
  const params = href ? widgets[Number(href.split(MARKER)[1])] : undefined;
  const target = params && targetOf(params);
  if (target) {
    setAttribute(element, "href", undefined);
    setAttribute(element, "data-link-to", target);
  }
  for (const attribute of element.attrs) {
    if (hasMarker(attribute.value)) attribute.value = attribute.value.replace(MARKER, "");
  }
}
