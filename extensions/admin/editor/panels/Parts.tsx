import type { ReactNode } from "react";
import { contentTypes, labelOf } from "../content-types";
import type { Item } from "../model/item";
import { actsAs } from "../model/nesting";
import { useActions } from "../use-actions";
import OutlineEntry from "./OutlineEntry";

/** The slides of a slider, the tabs of a set, and the like. */
export default function Parts({ item }: { item: Item }): ReactNode {
  const actions = useActions();
  const [type] = contentTypes.get(actsAs(item))?.slot?.only ?? [];
  if (!type || type === "column-line") return null;
  return (
    <div className="editor-section editor-parts">
      {item.props.items.map((part) => (
        <OutlineEntry key={part.props.id} item={part} />
      ))}
      <button type="button" className="admin-button" onClick={() => actions.add(type)}>
        Add a {labelOf(type).toLowerCase()}
      </button>
    </div>
  );
}
