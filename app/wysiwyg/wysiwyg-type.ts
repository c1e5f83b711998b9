import type { HtmlElement, HtmlParent } from "./html/nodes";
import type { SanitiseOptions } from "./sanitise/sanitise";

/** Text that is replaced before the HTML is parsed. What replaces it is sanitised like the rest. */
export interface Shortcode {
  regex: RegExp;
  replacement: string | ((match: string, ...groups: string[]) => string);
}

export type ReadContext = Pick<SanitiseOptions, "policy" | "warn">;

/** Content that stands in for a node. */
export interface Inclusion {
  /** Names it in messages: `block "footer"`. */
  label: string;
  html: string;
}

/** What a node's resolvers get as their parent, beside `dataId` and `node`. */
export interface NodeData {
  __typename: string;
}

/** For a kind of content that needs more than shortcodes. */
export interface WysiwygDialect extends Pick<
  SanitiseOptions,
  "hasData" | "embedTags" | "serverAttributes"
> {
  /** Replaces plain HTML parsing. Its result is cached, and sanitised afterwards. */
  read?(source: string, context: ReadContext): HtmlParent;
  /** All that `read` and `hasData` depend on, beside their arguments. */
  cacheKey?: string;
  /**
   * Called on every request, for each element that `hasData`. `page` is the same object for some
   * content and all that it includes.
   */
  dataOf?(node: HtmlElement, page: object): NodeData | undefined;
  /** Likewise. Undefined means that the node includes nothing. */
  include?(node: HtmlElement): Promise<Inclusion | null> | undefined;
}

export interface WysiwygType extends WysiwygDialect {
  name: string;
  shortcodes: Shortcode[];
}
