import type { Editor } from "@tiptap/core";
import type { Markup } from "../model/markup";
import { attributesOf, markupFor } from "./schema";

function changed(attributes: unknown, change: (markup: Markup) => void): string {
  const markup = markupFor(attributes);
  change(markup);
  return attributesOf(markup);
}

export function alignmentOf({ state }: Editor): string {
  return markupFor(state.selection.$from.parent.attrs.attributes).style("main", "text-align");
}

export function align(editor: Editor, side: string): void {
  editor
    .chain()
    .focus()
    .command(({ tr }) => {
      tr.doc.nodesBetween(tr.selection.from, tr.selection.to, (node, position) => {
        if (!node.isTextblock) return;
        const attributes = changed(node.attrs.attributes, (markup) =>
          markup.setStyles("main", { "text-align": side }),
        );
        tr.setNodeAttribute(position, "attributes", attributes);
      });
      return true;
    })
    .run();
}

export const hrefOf = (editor: Editor): string =>
  markupFor(editor.getAttributes("anchor").attributes).attribute("main", "href");

/** On the selection, or on the whole link that holds the caret. An empty address unlinks. */
export function setLink(editor: Editor, href: string): void {
  const chain = editor.chain().extendMarkRange("anchor");
  const { attributes } = editor.getAttributes("anchor");
  if (!href) chain.unsetMark("anchor");
  else
    chain.setMark("anchor", {
      attributes: changed(attributes, (markup) => markup.setAttributes("main", { href })),
    });
  chain.run();
}

const ONLY_COLOUR = /^ style="color:[^;"]*;?"$/;

export function colourOf({ state: { selection } }: Editor): string {
  const marks =
    (selection.empty ? undefined : selection.$from.nodeAfter?.marks) ?? selection.$from.marks();
  const colours = marks.map(({ attrs }) => markupFor(attrs.attributes).style("main", "color"));
  return colours.findLast(Boolean) ?? "";
}

/** It replaces any span of the selection that does nothing but colour it. */
export function setColour(editor: Editor, color: string): void {
  const attributes = changed("", (markup) => markup.setStyles("main", { color }));
  editor.commands.command(({ tr, state: { schema } }) => {
    const { from, to } = tr.selection;
    tr.doc.nodesBetween(from, to, ({ marks }) => {
      const spans = marks.filter(
        ({ type, attrs }) => type.name === "styling" && ONLY_COLOUR.test(attrs.attributes),
      );
      for (const span of spans) tr.removeMark(from, to, span);
    });
    if (color) tr.addMark(from, to, schema.mark("styling", { attributes }));
    return true;
  });
}
