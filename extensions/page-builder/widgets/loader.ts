import { getAttribute, type HtmlElement } from "devanture/wysiwyg";
import { BLOCK_WIDGET, PRODUCT_LIST_WIDGET, widgetKey } from "./widget-types";

/** `loaders.MagentoWidget`. It lasts for one request. */
export class MagentoWidgetLoader {
  readonly #typeNames = new Map([[widgetKey(PRODUCT_LIST_WIDGET), "WidgetProductListData"]]);

  /** `type` is the directive's own, and `typeName` a GraphQL type that implements `WidgetData`. */
  registerWidgetType(type: string, typeName: string): void {
    this.#typeNames.set(widgetKey(type), typeName);
  }

  typeNameOf(widget: HtmlElement): string | undefined {
    return this.#typeNames.get(widgetKey(getAttribute(widget, "type")));
  }

  /** True for a CMS block, unless that widget was given a type of its own. */
  isBlock(widget: HtmlElement): boolean {
    const key = widgetKey(getAttribute(widget, "type"));
    return key === widgetKey(BLOCK_WIDGET) && !this.#typeNames.has(key);
  }
}

declare module "devanture/types" {
  interface Loaders {
    MagentoWidget: MagentoWidgetLoader;
  }
}
