import type { GraphQLContext } from "devanture/graphql";
import type { Loaders } from "devanture/types";
import {
  getAttribute,
  type HtmlElement,
  type Inclusion,
  type WysiwygDialect,
} from "devanture/wysiwyg";
import { contentTypeOf } from "./master-format/parts";
import { SERVER_ATTRIBUTES, readMagentoContent } from "./master-format/read";

const EMBED_TAGS = new Set(["widget"]);

const isWidget = ({ tagName }: HtmlElement): boolean => tagName === "widget";

const isLink = (node: HtmlElement): boolean =>
  node.tagName === "a" && getAttribute(node, "data-link-to") !== undefined;

async function loadBlock(widget: HtmlElement, loaders: Loaders): Promise<Inclusion | null> {
  const key = getAttribute(widget, "block_id") ?? "";
  const block = await loaders.Content.block(key);
  if (!block)
    loaders.Wysiwyg.warn(`A widget names the block "${key}", which this shop doesn't have.`);
  return block && { label: `block "${block.identifier}"`, html: block.content };
}

/** The part of the dialect that loads nothing, and whose result is cached. */
export function magentoReading(shopUrl: string, variables: Record<string, string>): WysiwygDialect {
  return {
    read: (source, context) => readMagentoContent(source, { ...context, shopUrl, variables }),
    cacheKey: shopUrl + JSON.stringify(variables),
    embedTags: EMBED_TAGS,
    serverAttributes: SERVER_ATTRIBUTES,
    hasData: (node) => isWidget(node) || isLink(node) || contentTypeOf(node) !== undefined,
  };
}

/** How `MagentoWysiwyg` differs from plain HTML. */
export function magentoDialect(
  { config, loaders }: GraphQLContext,
  variables: Record<string, string>,
): WysiwygDialect {
  const isBlock = (node: HtmlElement): boolean =>
    isWidget(node) && loaders.MagentoWidget.isBlock(node);
  return {
    ...magentoReading(config.shop.url, variables),
    include: (node) => (isBlock(node) ? loadBlock(node, loaders) : undefined),
    dataOf(node, page) {
      if (isBlock(node)) return undefined;
      if (isWidget(node)) {
        return loaders.MagentoWidget.admit(node, page)
          ? { __typename: "WysiwygWidgetData" }
          : undefined;
      }
      if (isLink(node)) return { __typename: "MagentoLinkData" };
      return loaders.PageBuilder.dataOf(node, contentTypeOf(node) ?? "");
    },
  };
}
