import { createContext, use, type ReactNode } from "react";
import { labelOf } from "../content-types";
import { trailTo } from "../model/tree";
import { usePage, useSelectedId } from "../puck-state";
import { useActions } from "../use-actions";
import Grip from "./Grip";
import IconButton from "./IconButton";
import ItemActions from "./ItemActions";

/** How much the canvas is shrunk to fit. */
export const ScaleContext = createContext(1);

/** Over the selected item, on the canvas. */
export default function ItemBar(): ReactNode {
  const actions = useActions();
  const scale = use(ScaleContext);
  const trail = trailTo(usePage().items, useSelectedId());
  const [item, parent] = [trail.at(-1), trail.at(-2)];
  if (!item) return null;
  return (
    <div className="editor-item-bar" style={{ zoom: 1 / scale }}>
      {parent && (
        <IconButton
          icon="parent"
          label={`Select the ${labelOf(parent.type).toLowerCase()} around it`}
          onClick={() => actions.select(parent.props.id)}
        />
      )}
      <Grip item={item} />
      <ItemActions item={item} />
    </div>
  );
}
