import { getAttribute, type HtmlElement, type NodeData } from "devanture/wysiwyg";
import { Backdrop } from "./Backdrop";
import type { ContentType } from "./ContentType";
import { Image } from "./Image";
import { LocationMap } from "./LocationMap";

type Registration = [contentType: ContentType, typeName: string];

const BUILT_IN: Registration[] = [
  [new Image(), "MagentoPageBuilderImageData"],
  [new LocationMap(), "MagentoPageBuilderMapData"],
  ...["row", "column-group", "column", "tab-item", "banner", "slide"].map((name): Registration => [
    new Backdrop(name),
    "MagentoPageBuilderBackgroundData",
  ]),
];

/** Their markup says all there is to say. */
const WITHOUT_DATA = new Set(
  `column-line tabs text heading buttons button-item divider html video slider block
  products`.split(/\s+/),
);

/** `loaders.PageBuilder`. It lasts for one request. */
export class PageBuilderLoader {
  readonly #types = new Map(BUILT_IN.map((entry) => [entry[0].name, entry]));
  readonly #warn: (message: string) => void;

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  /** It replaces any content type of the same name. */
  registerContentType(contentType: ContentType, typeName = "MagentoPageBuilderDefaultData"): void {
    this.#types.set(contentType.name, [contentType, typeName]);
  }

  dataOf(node: HtmlElement, name: string): (NodeData & { appearance?: string }) | undefined {
    const registered = this.#types.get(name);
    if (registered) {
      const [contentType, __typename] = registered;
      const appearance = getAttribute(node, "data-appearance");
      return { appearance, ...contentType.extractData(node), __typename };
    }
    if (!WITHOUT_DATA.has(name)) {
      this.#warn(`The content type "${name}" is unknown, so only what it holds is shown.`);
    }
    return undefined;
  }
}

declare module "devanture/types" {
  interface Loaders {
    PageBuilder: PageBuilderLoader;
  }
}
