import { useMemo, type ReactNode } from "react";
import { contentTypes, labelOf } from "../content-types";
import FieldEditor from "../controls/FieldEditor";
import type { Item } from "../model/item";
import { Markup } from "../model/markup";
import { trailTo } from "../model/tree";
import { usePage, useSelectedId } from "../puck-state";
import { useActions } from "../use-actions";
import ColumnWidths from "./ColumnWidths";
import ItemActions from "./ItemActions";
import Parts from "./Parts";

function Fields({ item: { type, props } }: { item: Item }): ReactNode {
  const markup = useMemo(() => new Markup(props.source, props.css), [props.source, props.css]);
  return Object.entries(contentTypes.get(type)?.fields ?? {}).map(([title, fields], index) => (
    <details key={title} className="editor-section" open={index === 0}>
      <summary>{title}</summary>
      <div className="editor-fields">
        {fields.map(
          (field) =>
            field.applies?.(markup) !== false && (
              <FieldEditor key={field.label} id={props.id} field={field} markup={markup} />
            ),
        )}
      </div>
    </details>
  ));
}

function Welcome(): ReactNode {
  return (
    <div className="editor-welcome">
      <h2>Nothing is selected</h2>
      <p>Click anything on the page to change it.</p>
      <p>To add content, drag it onto the page, or click it to put it after the selection.</p>
    </div>
  );
}

/** The settings of the selected item. */
export default function Inspector(): ReactNode {
  const actions = useActions();
  const trail = trailTo(usePage().items, useSelectedId());
  const item = trail.at(-1);
  return (
    <section className="editor-inspector" aria-label="Selection">
      {!item && <Welcome />}
      {item && (
        <div className="editor-inspector__head">
          <nav aria-label="Around the selection" hidden={trail.length === 1}>
            {trail.slice(0, -1).map(({ type, props: { id } }) => (
              <button key={id} type="button" onClick={() => actions.select(id)}>
                {labelOf(type)}
              </button>
            ))}
          </nav>
          <h2 aria-live="polite">{labelOf(item.type)}</h2>
          <ItemActions item={item} />
        </div>
      )}
      {item && (
        <div key={item.props.id} className="editor-inspector__body">
          <ColumnWidths item={item} parent={trail.at(-2)} />
          <Parts item={item} />
          <Fields item={item} />
        </div>
      )}
    </section>
  );
}
