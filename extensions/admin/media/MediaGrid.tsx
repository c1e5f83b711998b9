import { Image } from "devanture/react";
import type { ReactNode } from "react";
import { isImage, labelOf, nameOf, urlOf, type ListedFile } from "./files";

interface MediaGridProps {
  files: ListedFile[];
  onChoose(file: ListedFile): void;
}

export default function MediaGrid({ files, onChoose }: MediaGridProps): ReactNode {
  if (files.length === 0) {
    return <p className="admin-empty">No file found. Drop images here to upload them.</p>;
  }
  return (
    <ul className="admin-media">
      {files.map((file) => (
        <li key={file.path}>
          <button type="button" title={file.path} onClick={() => onChoose(file)}>
            <Image
              src={isImage(file.path) ? urlOf(file.path) : null}
              format="galleryPreview"
              alt=""
              draggable={false}
            />
            <span>{labelOf(file)}</span>
            {file.names.length > 0 && <span className="admin-muted">{nameOf(file.path)}</span>}
          </button>
        </li>
      ))}
    </ul>
  );
}
