import { edit, type Item } from "./item";
import { STYLE_ID, styleIdsIn } from "./sheet";

const isCopy = ({ props }: Item): boolean => props.id !== props.origin;

/** Whether its rules are other than those that the stylesheet has under its ids. */
export const hasOwnRules = (item: Item): boolean => isCopy(item) || item.props.restyled;

/** The item as it is saved. A copy shares no id with its original, and gets the same ones each time. */
export function withOwnIds(item: Item): Item {
  if (!hasOwnRules(item)) return item;
  const { id, source, css } = item.props;
  const stem = `P${id.slice(-10).toUpperCase()}`;
  const ids = styleIdsIn(source);
  const rename = (text: string): string =>
    text.replace(STYLE_ID, (whole, name: string, old: string) =>
      ids.includes(old) ? `${name}${stem}${ids.indexOf(old)}` : whole,
    );
  const renamed = { ...item, props: { ...item.props, source: rename(source), css: rename(css) } };
  if (item.type !== "tab-item" || !isCopy(item)) return renamed;
  return edit(renamed, (markup) => markup.setAttributes("main", { id: stem }));
}
