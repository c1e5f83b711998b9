import { useState, type ReactNode } from "react";
import Dialog from "../../ui/Dialog";
import { TextArea } from "../../ui/Field";
import { writePage } from "../model/write";
import { usePage } from "../puck-state";
import { useActions } from "../use-actions";

function download(html: string): void {
  const href = URL.createObjectURL(new Blob([html], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: "content.html" }).click();
  URL.revokeObjectURL(href);
}

/** The whole document in Page Builder's master format, to take away or to replace. */
export default function HtmlDialog({ onClose }: { onClose(): void }): ReactNode {
  const actions = useActions();
  const page = usePage();
  const [opened] = useState(() => writePage(page));
  const [html, setHtml] = useState(opened);
  const [problem, setProblem] = useState<string>();

  function apply(): void {
    try {
      actions.load(html);
      onClose();
    } catch (error) {
      setProblem(error instanceof Error ? error.message : String(error));
    }
  }

  return (
    <Dialog title="Paste or export HTML" wide isUnsaved={html !== opened} onClose={onClose}>
      <div className="admin-stack editor-html">
        <TextArea
          label="Page Builder HTML"
          hint="This is what Magento stores, so content moves both ways. Undo brings back what you replace."
          error={problem}
          rows={16}
          spellCheck={false}
          value={html}
          onChange={({ target }) => setHtml(target.value)}
        />
        <div className="admin-actions">
          <button
            type="button"
            className="admin-button admin-button--primary"
            disabled={html === opened}
            onClick={apply}
          >
            Replace the content
          </button>
          <button type="button" className="admin-button" onClick={() => download(html)}>
            Download
          </button>
        </div>
      </div>
    </Dialog>
  );
}
