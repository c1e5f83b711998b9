import { Extension, Mark, Node, type Attribute, type Extensions } from "@tiptap/core";
import StarterKit from "@tiptap/starter-kit";
import { Markup } from "../model/markup";

/**
 * The source's own markup is only ever text in a `data-` attribute of the editor's elements, where
 * nothing runs or loads, and where cut and paste keep it.
 */
function carried(name: string, parse: (text: string) => unknown = String): Attribute {
  return {
    default: null,
    keepOnSplit: true,
    parseHTML(element) {
      const text = element.getAttribute(`data-carried-${name}`);
      return text === null ? null : parse(text);
    },
    renderHTML: (attrs) => (attrs[name] === null ? {} : { [`data-carried-${name}`]: attrs[name] }),
  };
}

/** Lets the model read and change an `attributes` string. */
export const markupFor = (attributes: unknown): Markup => new Markup(`<p${attributes ?? ""}></p>`);

export const attributesOf = ({ source }: Markup): string =>
  source.slice("<p".length, -"></p>".length);

const NODES = [
  "paragraph",
  "heading",
  "bulletList",
  "orderedList",
  "listItem",
  "blockquote",
  "wrapper",
  "hardBreak",
];
const MARKS = ["bold", "italic", "underline", "strike", "anchor", "styling"];

const Origins = Extension.create({
  name: "origins",
  addGlobalAttributes: () => [
    {
      types: [...NODES, ...MARKS],
      attributes: { tag: carried("tag"), attributes: carried("attributes") },
    },
    { types: MARKS, attributes: { order: carried("order", Number) } },
  ],
});

function kept(name: string, tag: "span" | "div"): Node {
  return Node.create({
    name,
    atom: true,
    inline: tag === "span",
    group: tag === "span" ? "inline" : "block",
    addAttributes: () => ({ source: carried("source"), label: carried("label") }),
    parseHTML: () => [{ tag: `${tag}[data-carried-source]`, priority: 60 }],
    renderHTML: ({ node, HTMLAttributes }) => [
      tag,
      { ...HTMLAttributes, class: "editor-kept", title: "Kept as it is. Edit it as HTML." },
      String(node.attrs.label),
    ],
  });
}

const Wrapper = Node.create({
  name: "wrapper",
  group: "block",
  content: "block+",
  parseHTML: () => [{ tag: "div[data-carried-tag]" }],
  renderHTML: ({ HTMLAttributes }) => ["div", HTMLAttributes, 0],
});

const Styling = Mark.create({
  name: "styling",
  excludes: "",
  parseHTML: () => [{ tag: "span[data-carried-attributes]" }],
  renderHTML: ({ HTMLAttributes }) => ["span", HTMLAttributes, 0],
});

const Anchor = Mark.create({
  name: "anchor",
  inclusive: false,
  parseHTML: () => [{ tag: "a" }],
  renderHTML: ({ HTMLAttributes }) => ["a", HTMLAttributes, 0],
});

export const extensions: Extensions = [
  StarterKit.configure({
    code: false,
    codeBlock: false,
    horizontalRule: false,
    link: false,
    trailingNode: false,
    // The page's own history covers the text.
    undoRedo: false,
  }),
  Origins,
  Wrapper,
  Styling,
  Anchor,
  kept("keptInline", "span"),
  kept("keptBlock", "div"),
];

/** A link that is pasted from elsewhere keeps its address. */
export function keepPastedLinks(html: string): string {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  for (const link of body.querySelectorAll("a[href]")) {
    const markup = markupFor("");
    markup.setAttributes("main", { href: link.getAttribute("href") ?? "" });
    link.setAttribute("data-carried-attributes", attributesOf(markup));
  }
  return body.innerHTML;
}
