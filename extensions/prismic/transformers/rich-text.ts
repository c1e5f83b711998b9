import { asHTML, type HTMLRichTextMapSerializer, type RichTextField } from "@prismicio/client";
import type { LinkField, RTImageNode } from "@prismicio/client";
import type { WysiwygContent, WysiwygLoader } from "devanture/wysiwyg";
import { escapeAttribute, escapeText } from "entities";
import type { FieldTransformer, TransformContext } from "./field-transformer";
import { LinkTransformer } from "./link";

function tag(name: string, attributes: Record<string, string | number | null | undefined>): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value == null ? [] : ` ${key}="${escapeAttribute(String(value))}"`,
  );
  return `<${name}${written.join("")}>`;
}

function linksIn(field: RichTextField): LinkField[] {
  return field.flatMap((block): LinkField[] => {
    if (block.type === "image") return block.linkTo ? [block.linkTo] : [];
    const spans = "spans" in block ? block.spans : [];
    return spans.flatMap((span) => (span.type === "hyperlink" ? [span.data] : []));
  });
}

async function resolveAll<Key, Value>(
  keys: Key[],
  resolve: (key: Key) => Promise<Value>,
): Promise<Map<Key, Value>> {
  const entries = keys.map(async (key): Promise<[Key, Value]> => [key, await resolve(key)]);
  return new Map(await Promise.all(entries));
}

/** A Rich Text or Title field as a `DefaultWysiwyg`, or null if it is empty. */
export class RichtextToWysiwygTransformer implements FieldTransformer {
  readonly #wysiwyg: Pick<WysiwygLoader, "parse">;
  readonly #links: LinkTransformer;

  constructor(wysiwyg: Pick<WysiwygLoader, "parse">, linkTransformer = new LinkTransformer()) {
    if (!wysiwyg) {
      throw new Error(
        "Give RichtextToWysiwygTransformer loaders.Wysiwyg, and add Front-Commerce/Wysiwyg to " +
          "your module's dependencies.",
      );
    }
    this.#wysiwyg = wysiwyg;
    this.#links = linkTransformer;
  }

  async transform(
    field: RichTextField | null | undefined,
    context: TransformContext,
  ): Promise<WysiwygContent | null> {
    if (!field?.some((block) => !("text" in block) || block.text.trim())) return null;
    const html = asHTML(field, { serializer: await this.#serializer(field, context) });
    // The project's default type may be Magento's, which would run an editor's {{directives}}.
    return this.#wysiwyg.parse(html, "DefaultWysiwyg");
  }

  /** Serialisers cannot wait, so links and images are resolved first. */
  async #serializer(
    field: RichTextField,
    context: TransformContext,
  ): Promise<HTMLRichTextMapSerializer> {
    const images = field.flatMap((block) => (block.type === "image" ? block.url : []));
    const hrefs = await resolveAll(linksIn(field), (link) => this.#links.transform(link, context));
    const sources = await resolveAll(images, context.imagePath);

    function linked(html: string, link: LinkField | undefined): string {
      const href = link && hrefs.get(link);
      if (!href) return html;
      return `${tag("a", { href, target: "target" in link ? link.target : null })}${html}</a>`;
    }
    const image = ({ url, alt, dimensions }: RTImageNode): string =>
      tag("img", { src: sources.get(url), alt: alt ?? "", ...dimensions });

    return {
      hyperlink: ({ node, children }) => linked(children, node.data),
      image: ({ node }) => `<p class="block-img">${linked(image(node), node.linkTo)}</p>`,
      embed({ node: { oembed } }) {
        if (oembed.html) return undefined;
        const label = escapeText(oembed.title ?? oembed.embed_url);
        return `<p>${tag("a", { href: oembed.embed_url })}${label}</a></p>`;
      },
    };
  }
}
