import type { ReactNode } from "react";
import { contentTypes } from "../content-types";
import { GRID, isColumn, widthOf, withColumnWidth, withWidths } from "../model/columns";
import { withItems, type Item } from "../model/item";
import { actsAs, createItem } from "../model/nesting";
import { useActions } from "../use-actions";

const LAYOUTS = [
  [6, 6],
  [4, 8],
  [8, 4],
  [4, 4, 4],
  [3, 6, 3],
  [3, 3, 3, 3],
];

/** When there are fewer columns, the last one takes what the others held. */
function withLayout(line: Item, widths: number[]): Item {
  const columns = line.props.items.filter(isColumn);
  const surplus = columns.slice(widths.length);
  const orphans = surplus.flatMap(({ props }) => props.items);
  const kept = line.props.items
    .filter((item) => !surplus.includes(item))
    .map((item) =>
      item === columns[widths.length - 1]
        ? withItems(item, [...item.props.items, ...orphans])
        : item,
    );
  const added = widths.slice(columns.length).map(() => createItem("column", contentTypes));
  return withWidths(withItems(line, [...kept, ...added]), widths);
}

function Layouts({ line }: { line: Item }): ReactNode {
  const actions = useActions();
  const current = line.props.items.filter(isColumn).map((column) => Math.round(widthOf(column)));
  return (
    <fieldset className="editor-section editor-layouts">
      <legend>Layout</legend>
      {LAYOUTS.map((widths) => (
        <button
          key={widths.join()}
          type="button"
          aria-label={`Columns of ${widths.join(", ")} twelfths`}
          aria-pressed={widths.join() === current.join()}
          onClick={() => actions.update(line.props.id, (now) => withLayout(now, widths))}
        >
          {widths.map((width, index) => (
            <span key={index} style={{ flexGrow: width }} />
          ))}
        </button>
      ))}
    </fieldset>
  );
}

function Width({ column, line }: { column: Item; line: Item }): ReactNode {
  const actions = useActions();
  const index = line.props.items.filter(isColumn).indexOf(column);
  const width = Math.round(widthOf(column));
  return (
    <label className="editor-section editor-width">
      Width{" "}
      <output>
        {width} of {GRID}
      </output>
      <input
        type="range"
        min={1}
        max={GRID}
        value={width}
        onChange={({ target: { valueAsNumber } }) =>
          actions.update(line.props.id, (now) => withColumnWidth(now, index, valueAsNumber))
        }
      />
    </label>
  );
}

export default function ColumnWidths({
  item,
  parent,
}: {
  item: Item;
  parent: Item | undefined;
}): ReactNode {
  if (isColumn(item)) return parent && <Width column={item} line={parent} />;
  const lines =
    actsAs(item) === "column-line"
      ? [item]
      : item.props.items.filter(({ type }) => type === "column-line");
  return lines.map((line) => <Layouts key={line.props.id} line={line} />);
}
