import { useState, type DragEvent, type ReactNode } from "react";
import Notice from "../ui/Notice";
import type { Upload } from "./use-upload";

/** Uploads the files that are dropped on it, and shows why any was refused. */
export default function DropZone(props: { upload: Upload; children: ReactNode }): ReactNode {
  const { upload, children } = props;
  const [isOver, setIsOver] = useState(false);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setIsOver(true);
  }
  function drop(event: DragEvent): void {
    event.preventDefault();
    setIsOver(false);
    if (event.dataTransfer.files.length > 0) void upload.start([...event.dataTransfer.files]);
  }

  return (
    <div
      className="admin-stack admin-drop"
      data-over={isOver || undefined}
      onDragOver={hover}
      onDragLeave={() => setIsOver(false)}
      onDrop={drop}
    >
      {upload.problems.map((problem, index) => (
        <Notice key={index} tone="error">
          {problem}
        </Notice>
      ))}
      {children}
    </div>
  );
}
