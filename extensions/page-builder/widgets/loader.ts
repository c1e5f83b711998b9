import { getAttribute, type HtmlElement } from "devanture/wysiwyg";
import { BLOCK_WIDGET, PRODUCT_LIST_WIDGET, widgetKey } from "./widget-types";

/** Each one is a query of the catalogue. */
const MAX_PRODUCT_LISTS = 20;

/** `loaders.MagentoWidget`. It lasts for one request. */
export class MagentoWidgetLoader {
  readonly #typeNames = new Map([[widgetKey(PRODUCT_LIST_WIDGET), "WidgetProductListData"]]);
  readonly #productLists = new WeakMap<object, number>();
  readonly #warn: (message: string) => void;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  /** `type` is the directive's own, and `typeName` a GraphQL type that implements `WidgetData`. */
  registerWidgetType(type: string, typeName: string): void {
    this.#typeNames.set(widgetKey(type), typeName);
  }

  typeNameOf(widget: HtmlElement): string | undefined {
    return this.#typeNames.get(widgetKey(getAttribute(widget, "type")));
  }

  /** Counts a widget against its page's limit. False means that it gets no data. */
  admit(widget: HtmlElement, page: object): boolean {
    if (widgetKey(getAttribute(widget, "type")) !== widgetKey(PRODUCT_LIST_WIDGET)) return true;
    const count = (this.#productLists.get(page) ?? 0) + 1;
    this.#productLists.set(page, count);
    if (count === MAX_PRODUCT_LISTS + 1) {
      this.#warn(
        `A page has more than ${MAX_PRODUCT_LISTS} product lists. The rest were left out.`,
      );
    }
    return count <= MAX_PRODUCT_LISTS;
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
