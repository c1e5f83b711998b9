import { documentsOf } from "devanture/wysiwyg/canvas";
import { use, type ReactNode } from "react";
import { createPortal } from "react-dom";
import type { Drawing } from "../protocol";
import { StylesContext } from "./contexts";

/** A drawing's sanitised stylesheet. Its rules start from `#html-body`, which the canvas is. */
export default function Rules({ drawing }: { drawing: Drawing | undefined }): ReactNode {
  const holder = use(StylesContext);
  const css = documentsOf(drawing?.content)[0]?.css;
  return holder && css ? createPortal(<style>{css}</style>, holder) : null;
}
