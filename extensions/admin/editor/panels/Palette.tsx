import { Drawer } from "@puckeditor/core";
import type { ReactElement, ReactNode } from "react";
import { contentTypes, labelOf } from "../content-types";
import { placeFor } from "../model/nesting";
import { pageOf, usePuck } from "../puck-state";
import { GROUPS } from "../types/registry";
import { useActions } from "../use-actions";
import Icon from "./Icon";

const ours = new Set(Object.values(GROUPS).flatMap((types) => types.map(({ name }) => name)));
const added = [...contentTypes.values()].filter(
  ({ name, template }) => template && !ours.has(name),
);
const { Parts: parts = [], ...wholes } = GROUPS;
const SECTIONS = Object.entries({ ...wholes, More: added, Parts: parts });

/** Puck draws each tile twice, the lower one to show while the upper is dragged. */
function face({ name }: { name: string }): ReactElement {
  return (
    <div className="editor-tile__face" aria-hidden="true">
      <Icon name={name} />
      {labelOf(name)}
    </div>
  );
}

function Tile({ name }: { name: string }): ReactNode {
  const actions = useActions();
  const fits = usePuck(({ appState, selectedItem }) =>
    Boolean(placeFor(name, pageOf(appState.data).items, selectedItem?.props.id, contentTypes)),
  );
  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- the button's click comes here too
    <div
      className="editor-tile"
      data-type={name}
      data-fits={fits}
      onClick={() => actions.add(name)}
    >
      <button
        type="button"
        aria-label={`Add ${labelOf(name)}`}
        aria-disabled={!fits || undefined}
      />
      <div aria-hidden="true" ref={keepFromKeyboard}>
        <Drawer.Item name={name} label={labelOf(name)}>
          {face}
        </Drawer.Item>
      </div>
    </div>
  );
}

/** The drag library makes a tab stop of each tile, which the keyboard could not drag. */
function keepFromKeyboard(tile: HTMLElement | null): () => void {
  const observer = new MutationObserver(() => {
    tile?.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
  });
  if (tile) observer.observe(tile, { subtree: true, attributeFilter: ["tabindex"] });
  return () => observer.disconnect();
}

export default function Palette(): ReactNode {
  return (
    <div className="editor-palette">
      <Drawer>
        {SECTIONS.filter(([, types]) => types.length > 0).map(([title, types]) => (
          <section key={title}>
            <h2>{title}</h2>
            <div className="editor-tiles">
              {types.map(({ name }) => (
                <Tile key={name} name={name} />
              ))}
            </div>
          </section>
        ))}
      </Drawer>
    </div>
  );
}
