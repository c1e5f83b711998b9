import type { PointerEvent as ReactPointerEvent, ReactNode } from "react";
import { labelOf } from "../content-types";
import type { Item } from "../model/item";
import { showsInTurn } from "../model/nesting";
import Icon from "./Icon";

/** Puck drags the innermost item under the pointer, so one that its children cover needs this. */
export default function Grip({ item: { type, props } }: { item: Item }): ReactNode {
  if (showsInTurn(type)) return <span>{labelOf(type)}</span>;

  function grab({ currentTarget, nativeEvent }: ReactPointerEvent): void {
    const { ownerDocument: canvas } = currentTarget;
    if (!canvas.defaultView) return;
    const press = new canvas.defaultView.PointerEvent("pointerdown", nativeEvent);
    canvas.querySelector(`[data-puck-component="${props.id}"]`)?.dispatchEvent(press);
  }

  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- the keyboard has the buttons beside it
    <span
      className="editor-grip"
      title="Drag to move"
      onPointerDown={grab}
      onClick={(event) => event.stopPropagation()}
    >
      <Icon name="grip" />
      {labelOf(type)}
    </span>
  );
}
