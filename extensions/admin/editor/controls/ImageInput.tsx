import { contentImageUrl } from "devanture/wysiwyg/react";
import { useState, type ReactNode } from "react";
import MediaPicker from "../../media/MediaPicker";
import { media, mediaUrl } from "../model/directives";
import IconButton from "../panels/IconButton";
import type { ControlProps } from "./control-props";

export default function ImageInput({ id, field, value, commit }: ControlProps): ReactNode {
  const [isPicking, setIsPicking] = useState(false);
  const url = mediaUrl(value);
  return (
    <div className="editor-chosen">
      <button id={id} type="button" className="editor-choice" onClick={() => setIsPicking(true)}>
        {url.startsWith("/media/") && <img src={contentImageUrl(url)} alt="" />}
        <span>
          {value ? "Change" : "Choose or upload…"} <small>{url.split("/").at(-1)}</small>
        </span>
      </button>
      {value && (
        <IconButton
          icon="close"
          label={`Remove the ${field.label.toLowerCase()}`}
          onClick={() => commit("")}
        />
      )}
      {isPicking && (
        <MediaPicker
          onClose={() => setIsPicking(false)}
          onPick={(path) => {
            setIsPicking(false);
            commit(media(path));
          }}
        />
      )}
    </div>
  );
}
