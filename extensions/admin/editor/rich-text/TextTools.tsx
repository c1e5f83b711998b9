import type { Editor } from "@tiptap/core";
import { useEditorState } from "@tiptap/react";
import { useId, useState, type ReactNode } from "react";
import { Colour } from "../controls/css";
import LinkInput from "../controls/LinkInput";
import IconButton from "../panels/IconButton";
import { align, alignmentOf, colourOf, hrefOf, setColour, setLink } from "./commands";

const LEVELS = [1, 2, 3, 4, 5, 6] as const;
const MARKS = { bold: "Bold", italic: "Italic", underline: "Underline" };
const SIDES = { left: "Align left", center: "Centre", right: "Align right" };

const PANELS = {
  link: { label: "Link the text", Input: LinkInput, read: hrefOf, write: setLink },
  colour: { label: "Colour the text", Input: Colour, read: colourOf, write: setColour },
};

function Panel({ editor, name }: { editor: Editor; name: keyof typeof PANELS }): ReactNode {
  const id = useId();
  const { label, Input, read, write } = PANELS[name];
  const hasWords = !editor.state.selection.empty || (name === "link" && editor.isActive("anchor"));
  function commit(value: string): string {
    write(editor, value);
    return read(editor);
  }
  return (
    <div className="editor-field editor-text__panel">
      {hasWords ? (
        <label htmlFor={id}>{label}</label>
      ) : (
        <p className="admin-field__hint">Select some words first.</p>
      )}
      {hasWords && (
        <Input
          id={id}
          field={{ label: "colour of the selection" }}
          value={read(editor)}
          commit={commit}
        />
      )}
    </div>
  );
}

export default function TextTools({ editor }: { editor: Editor }): ReactNode {
  useEditorState({ editor, selector: ({ transactionNumber }) => transactionNumber });
  const [panel, setPanel] = useState<keyof typeof PANELS>();
  const chain = (): ReturnType<Editor["chain"]> => editor.chain().focus();
  const side = alignmentOf(editor);

  function setLevel(value: string): void {
    const level = LEVELS.find((each) => String(each) === value);
    (level ? chain().setHeading({ level }) : chain().setNode("paragraph", { tag: null })).run();
  }

  return (
    <>
      <div className="editor-text__tools">
        <select
          aria-label="Paragraph style"
          value={editor.getAttributes("heading").level ?? ""}
          onChange={({ target }) => setLevel(target.value)}
        >
          <option value="">Paragraph</option>
          {LEVELS.map((level) => (
            <option key={level} value={level}>
              Heading {level}
            </option>
          ))}
        </select>
        {Object.entries(MARKS).map(([mark, label]) => (
          <IconButton
            key={mark}
            icon={mark}
            label={label}
            pressed={editor.isActive(mark)}
            onClick={() => chain().toggleMark(mark).run()}
          />
        ))}
        <IconButton
          icon="plain"
          label="Clear formatting"
          onClick={() => chain().unsetAllMarks().run()}
        />
        <IconButton
          icon="bullets"
          label="Bulleted list"
          pressed={editor.isActive("bulletList")}
          onClick={() => chain().toggleBulletList().run()}
        />
        <IconButton
          icon="numbers"
          label="Numbered list"
          pressed={editor.isActive("orderedList")}
          onClick={() => chain().toggleOrderedList().run()}
        />
        {Object.entries(SIDES).map(([each, label]) => (
          <IconButton
            key={each}
            icon={each}
            label={label}
            pressed={side === each}
            onClick={() => align(editor, side === each ? "" : each)}
          />
        ))}
        {(["link", "colour"] as const).map((name) => (
          <IconButton
            key={name}
            icon={name}
            label={PANELS[name].label}
            pressed={panel === name}
            onClick={() => setPanel(panel === name ? undefined : name)}
          />
        ))}
      </div>
      {panel && <Panel editor={editor} name={panel} />}
    </>
  );
}
