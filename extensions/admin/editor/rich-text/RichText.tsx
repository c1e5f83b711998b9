import { EditorContent, useEditor } from "@tiptap/react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Code } from "../controls/basic";
import type { ControlProps } from "../controls/control-props";
import { fromHtml } from "./from-html";
import { extensions, keepPastedLinks } from "./schema";
import TextTools from "./TextTools";
import { toHtml } from "./to-html";

function Visual({ id, value, commit }: ControlProps): ReactNode {
  const shown = useRef(value);
  const [options] = useState(() => ({
    extensions,
    content: fromHtml(value),
    injectCSS: false,
    editorProps: {
      attributes: { role: "textbox", "aria-multiline": "true", "aria-labelledby": `${id}-label` },
      transformPastedHTML: keepPastedLinks,
    },
  }));
  const editor = useEditor({
    ...options,
    onUpdate({ editor: changed }) {
      shown.current = commit(toHtml(changed.getJSON()));
    },
  });

  useEffect(() => {
    if (value === shown.current) return;
    shown.current = value;
    editor.commands.setContent(fromHtml(value), { emitUpdate: false });
  }, [editor, value]);

  return (
    <div className="editor-text">
      <TextTools editor={editor} />
      <EditorContent editor={editor} />
    </div>
  );
}

/** The HTML is rewritten only when its text is edited. */
export default function RichText(props: ControlProps): ReactNode {
  const [isCode, setIsCode] = useState(false);
  return (
    <>
      <button type="button" className="editor-text__mode" onClick={() => setIsCode(!isCode)}>
        {isCode ? "Edit as text" : "Edit as HTML"}
      </button>
      {isCode ? <Code {...props} /> : <Visual {...props} />}
    </>
  );
}
