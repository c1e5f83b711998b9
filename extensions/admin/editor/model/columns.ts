import { edit, markupOf, withItems, type Item } from "./item";
import type { Markup } from "./markup";

export const GRID = 12;

export const isColumn = ({ type }: Item): boolean => type === "column";

/** In twelfths of its line. */
export function widthOf(column: Item): number {
  const percent = /([\d.]+)%/.exec(markupOf(column).style("main", "width"))?.[1];
  return (Number(percent ?? 100) * GRID) / 100;
}

/** As Page Builder does, it takes a column's margins out of its width. */
export function setWidth(markup: Markup, twelfths: number): void {
  const percent = `${Number(((twelfths / GRID) * 100).toFixed(4))}%`;
  const margins = ["margin-left", "margin-right"]
    .map((property) => /^([\d.]+)px$/.exec(markup.style("main", property))?.[1] ?? 0)
    .reduce<number>((sum, each) => sum + Number(each), 0);
  markup.setStyles("main", { width: margins ? `calc(${percent} - ${margins}px)` : percent });
}

/** Gives a line's columns these widths, in order. Undefined leaves one as it is. */
export function withWidths(line: Item, widths: (number | undefined)[]): Item {
  const columns = line.props.items.filter(isColumn);
  const items = line.props.items.map((item) => {
    const width = widths[columns.indexOf(item)];
    return width === undefined ? item : edit(item, (markup) => setWidth(markup, width));
  });
  return withItems(line, items);
}

export function withEqualWidths(line: Item): Item {
  const columns = line.props.items.filter(isColumn);
  return withWidths(
    line,
    columns.map(() => GRID / columns.length),
  );
}

/** What one column gains, its neighbour gives up. Each keeps a twelfth at least. */
export function withColumnWidth(line: Item, index: number, twelfths: number): Item {
  const widths = line.props.items.filter(isColumn).map(widthOf);
  const neighbour = index + 1 < widths.length ? index + 1 : index - 1;
  const shared = (widths[index] ?? 0) + (widths[neighbour] ?? 0);
  const own = neighbour < 0 ? twelfths : Math.min(twelfths, shared - 1);
  const changed = new Map([
    [index, own],
    [neighbour, shared - own],
  ]);
  return withWidths(
    line,
    widths.map((_, each) => changed.get(each)),
  );
}
